//! `fit`, `profile`, `score` and the metrics, through the public API.

mod air;
mod balance;
mod barbon;
mod clocks;
mod daily;
mod harmonics;
mod humidity;
mod low_sun;
mod meters;
mod metrics;
mod minutes;
mod planes;
mod polar_air;
mod promises;
mod pv;
mod reference;
mod refusals;
mod score;
mod support;
mod totals;
mod unused;
mod variability;
mod years;
