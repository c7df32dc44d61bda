//! What is said of a PV system.
