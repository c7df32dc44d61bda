//! `calibrate` and `estimate`, on stations generated from known laws.

mod daily;
mod hourly;
mod refusals;
mod saved;
mod station;
