//! What is said of temperature, humidity and wind.
