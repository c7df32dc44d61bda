//! What users ask for, one module a verb. Each composes the physical steps, and holds no model of its own.

pub mod calibrate;
pub mod checked;
pub mod estimate;
pub mod fit;
pub mod profile;
pub mod score;
pub mod source;
