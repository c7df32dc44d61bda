//! `fit`, `profile`, `score` and the metrics, through the public API.

mod barbon;
mod daily;
mod metrics;
mod promises;
mod refusals;
mod score;
mod support;
mod variability;
