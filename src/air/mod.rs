//! Temperature, humidity, wind and pressure by the hour.
