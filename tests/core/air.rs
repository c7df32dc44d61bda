//! Temperature, humidity and wind.
