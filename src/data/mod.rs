//! What every step works on: the site, the calendar, units, the record that goes in and the profile
//! that comes out.

pub mod aggregate;
pub mod calendar;
pub mod choice;
mod profile;
mod quantity;
pub mod record;
pub mod share;
mod site;
pub mod unit;
mod variable;

pub use profile::Profile;
pub use quantity::{Hue, Quantity, QuantityInfo, Summing};
pub use record::{Clock, Record, Timeline};
pub use site::{Place, Site};
pub use unit::Unit;
pub use variable::Variable;
