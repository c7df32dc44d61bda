//! What users ask for, one module a verb. Each composes the physical steps, and holds no model of its own.

pub mod calibrate;
pub mod checked;
pub mod clear_sky;
mod design;
pub mod estimate;
pub mod export;
pub mod fit;
pub mod profile;
pub mod score;
pub mod source;
