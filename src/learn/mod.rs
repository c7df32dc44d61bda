//! Regression and cross-validation on columns of numbers. Nothing here knows of the sun.
//!
//! Every fit is deterministic, and learns all it knows, scaling and settings included, from the
//! [`Samples`] it is handed: so whatever is kept out of those is a fair test.

mod curve;
mod elm;
mod folds;
mod kernel;
mod learner;
mod linear;
mod mars;
mod samples;
mod smo;
mod svr;
mod trees;

pub use curve::{fit_curve, fit_linear_form};
pub use folds::{Folds, out_of_fold};
pub use learner::{Learner, Predictor, Settings};
pub use samples::{Column, Range, Samples, pick, thin};
pub use svr::SvrSettings;
pub use trees::TreeSettings;
