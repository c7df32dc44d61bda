//! Planes, horizons and tilted input.
