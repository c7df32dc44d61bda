//! Units of radiation.

use crate::data::choice::choices;

/// Wh in one MJ.
const MJ: f64 = 1e6 / 3600.0;
/// Wh/m² in one J/cm².
const J_PER_CM2: f64 = 1e4 / 3600.0;

/// The time that an amount of energy is counted over.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Per {
    /// One hour, which makes it a mean power.
    Hour,
    /// One day.
    Day,
    /// The calendar month.
    Month,
    /// Whatever time the row covers.
    Row,
}

choices! {
    /// A unit of radiation on a square metre. Those with no time in their name are totals over a row.
    pub enum Unit for "unit" -> (f64, Per) {
        KwhPerDay("kWh/m2/day", "kWh/m²/day") => (1000.0, Per::Day),
        WhPerDay("Wh/m2/day", "Wh/m²/day") => (1.0, Per::Day),
        MjPerDay("MJ/m2/day", "MJ/m²/day") => (MJ, Per::Day),
        JPerCm2PerDay("J/cm2/day", "J/cm²/day") => (J_PER_CM2, Per::Day),
        KwhPerMonth("kWh/m2/month", "kWh/m²/month") => (1000.0, Per::Month),
        MjPerMonth("MJ/m2/month", "MJ/m²/month") => (MJ, Per::Month),
        Watts("W/m2", "W/m²") => (1.0, Per::Hour),
        Kilowatts("kW/m2", "kW/m²") => (1000.0, Per::Hour),
        Wh("Wh/m2", "Wh/m²") => (1.0, Per::Row),
        Kwh("kWh/m2", "kWh/m²") => (1000.0, Per::Row),
        J("J/m2", "J/m²") => (MJ / 1e6, Per::Row),
        Kj("kJ/m2", "kJ/m²") => (MJ / 1e3, Per::Row),
        Mj("MJ/m2", "MJ/m²") => (MJ, Per::Row),
        JPerCm2("J/cm2", "J/cm²") => (J_PER_CM2, Per::Row),
        Langley("cal/cm2", "cal/cm²") => (4.184 * J_PER_CM2, Per::Row),
    }
}

/// The time that one row of a record covers.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Period {
    /// A month of so many days.
    Month(i8),
    /// A day.
    Day,
    /// So many minutes, less than a day.
    Minutes(u32),
}

impl Unit {
    /// The time its energy is counted over.
    pub(crate) fn per(self) -> Per {
        self.entry().1
    }

    /// What turns a value in this unit into the record's own: Wh/m²/day for a month or a day, W/m²
    /// for less. `None` where the unit is counted over more time than the row covers.
    pub(crate) fn factor(self, period: Period) -> Option<f64> {
        let (watt_hours, per) = self.entry();
        let per_row = match (per, period) {
            (Per::Hour, Period::Minutes(_)) => 1.0,
            (Per::Hour, _) => 24.0,
            (Per::Month | Per::Row, Period::Month(days)) => 1.0 / f64::from(days),
            (Per::Day, Period::Month(_)) | (Per::Day | Per::Row, Period::Day) => 1.0,
            (Per::Row, Period::Minutes(minutes)) => 60.0 / f64::from(minutes),
            (Per::Month, _) | (Per::Day, Period::Minutes(_)) => return None,
        };
        Some(watt_hours * per_row)
    }

    /// The units in common use for rows of this length, no two of them the same size.
    pub(crate) fn usual(period: Period) -> &'static [Unit] {
        use Unit::*;
        match period {
            Period::Month(_) => {
                &[KwhPerDay, KwhPerMonth, MjPerDay, WhPerDay, Watts, MjPerMonth, JPerCm2PerDay]
            }
            Period::Day => &[KwhPerDay, MjPerDay, WhPerDay, Watts, JPerCm2PerDay, Kj, J],
            Period::Minutes(60) => &[Watts, Kilowatts, Mj, Kj, JPerCm2, J],
            Period::Minutes(_) => &[Watts, Wh, Kwh, Kilowatts, Mj, Kj, JPerCm2, J],
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// By definition, 1 kWh = 3.6 MJ and a day has 24 hours.
    #[test]
    fn one_amount_in_every_monthly_unit() {
        let amounts = [5.0, 150.0, 18.0, 5000.0, 5000.0 / 24.0, 540.0, 1800.0];
        for (unit, amount) in Unit::usual(Period::Month(30)).iter().zip(amounts) {
            assert!((amount * unit.factor(Period::Month(30)).unwrap() - 5000.0).abs() < 1e-9, "{unit:?}");
        }
    }

    #[test]
    fn a_total_over_minutes_becomes_a_mean_power() {
        assert_eq!(Unit::Wh.factor(Period::Minutes(15)), Some(4.0));
        assert_eq!(Unit::KwhPerMonth.factor(Period::Day), None);
    }

    #[test]
    fn names_are_read_in_any_case_and_with_superscripts() {
        assert_eq!("KWH/M²/DAY".parse(), Ok(Unit::KwhPerDay));
        assert!("lux".parse::<Unit>().unwrap_err().to_string().contains("MJ/m2/day"));
    }
}
