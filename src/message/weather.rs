//! What is said of radiation from weather.
