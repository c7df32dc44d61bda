//! What every step works on: the site, the calendar, units, the record that goes in and the profile
//! that comes out.

pub mod aggregate;
mod balance;
pub mod calendar;
pub mod choice;
pub mod declared;
mod degree_days;
pub mod direction;
pub mod order;
mod profile;
pub mod pv;
mod quantity;
pub mod record;
mod rows;
pub mod share;
mod site;
pub mod sizing;
pub mod totals;
pub mod unit;
mod variable;
pub mod years;
pub mod zone;

pub use balance::{Balance, BalanceYears};
pub use degree_days::DegreeDays;
pub use profile::{FromMonths, MAX_PROFILE_ROWS, Profile};
pub use pv::{PlaneYield, PvYield, YieldStage};
pub use quantity::{Hue, Listed, Quantity, QuantityInfo, Summing};
pub use record::{Clock, InputPlane, Record, Timeline};
pub use rows::Rows;
pub use site::{Place, Site};
pub use totals::{Totals, TotalsBy};
pub use unit::Unit;
pub use variable::Variable;
pub use years::{ColumnYears, Exceedance, Storage, YearStatistics};
