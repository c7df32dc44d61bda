//! `calibrate` and `estimate`, on stations generated from known laws.

mod daily;
mod hourly;
mod monthly;
mod refusals;
mod saved;
mod station;
