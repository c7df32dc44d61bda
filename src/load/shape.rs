//! How a consumption is spread over the day, the week and the year.

use jiff::civil::{Date, Weekday};

use super::bdew::{G25, H25};
use crate::data::calendar::month_index;
use crate::data::choice::choices;

choices! {
    /// A standard load profile.
    #[derive(Default)]
    pub enum LoadShape for "loadShape" {
        #[default]
        Household("household", "Household: BDEW's H25"),
        Business("business", "Business: BDEW's G25"),
        Steady("steady", "Steady"),
    }
}

/// A standard profile with the seasons of one hemisphere.
#[derive(Clone, Copy, Debug)]
pub struct Shaped {
    pub shape: LoadShape,
    pub is_southern: bool,
}

impl Shaped {
    /// The hours of `date` on the clock, in no unit. Public holidays count as other days.
    pub fn day(self, date: Date) -> [f64; 24] {
        let half_years = usize::from(self.is_southern);
        let month = (month_index(date) + 6 * half_years) % 12;
        let kind = match date.weekday() {
            Weekday::Saturday => 1,
            Weekday::Sunday => 2,
            _ => 0,
        };
        match self.shape {
            LoadShape::Household => {
                let day =
                    (date.day_of_year() as usize - 1 + 184 * half_years) % date.days_in_year() as usize + 1;
                H25[month][kind].map(|kwh| f64::from(kwh) * dynamisation(day as f64))
            }
            LoadShape::Business => G25[month][kind].map(f64::from),
            LoadShape::Steady => [1.0; 24],
        }
    }
}

/// BDEW's factor for households on this day of the year.
fn dynamisation(day: f64) -> f64 {
    [-3.92e-10, 3.2e-7, -7.02e-5, 2.1e-3, 1.24].iter().fold(0.0, |sum, coefficient| sum * day + coefficient)
}
