//! EnergyPlus design days.

use super::aligned::as_csv;
use super::cells::{comments, push_rounded};
use super::output::Output;
use super::place::PlaceName;
use crate::data::Profile;
use crate::data::sizing::{DesignConditions, TemperatureSource};
use crate::message::write::WriteError;
use crate::message::{Error, Result};

/// The site and its annual design days, under the names that OpenStudio and Ladybug pick them by.
pub fn design_days(profile: &Profile, name: &PlaceName, Output { text, .. }: &mut Output) -> Result<()> {
    let (latitude, longitude, offset) = profile.position("DDY")?;
    let conditions = profile.sizing.conditions.as_ref().ok_or_else(|| match profile.sizing.source {
        Some(TemperatureSource::Smooth) => Error::from(WriteError::NoDesignSpells).with_remedy("seed", "1"),
        _ => as_csv(WriteError::NoDesignTemperature),
    })?;
    let town = name.town.as_deref().unwrap_or("Site");
    *text += "! Design days by suncurve.\n";
    for note in profile.notes.chunks(1) {
        *text += &format!("! {}\n", comments(note));
    }
    let site = [
        (town.to_owned(), "Name"),
        (latitude.to_string(), "Latitude {deg}"),
        (longitude.to_string(), "Longitude {deg}"),
        ((f64::from(offset) / 60.0).to_string(), "Time Zone {hr}"),
        (profile.site.elevation.unwrap_or(0.0).to_string(), "Elevation {m}"),
    ];
    push_object(text, "Site:Location", &site);

    let mut push = |title: String, is_summer, dry_bulb, humidity| {
        let day = Day { name: format!("{town} Ann {title}"), is_summer, dry_bulb, humidity };
        push_object(text, "SizingPeriod:DesignDay", &day.fields(conditions));
    };
    for (at, percent) in ["99.6", "99"].into_iter().enumerate() {
        let (dry_bulb, [dew_point, its_dry_bulb]) = (conditions.heating[at], conditions.humidification[at]);
        push(format!("Htg {percent}% Condns DB"), false, dry_bulb, ("Wetbulb", dry_bulb));
        push(format!("Hum_n {percent}% Condns DP=>MCDB"), false, its_dry_bulb, ("Dewpoint", dew_point));
    }
    for (at, percent) in [".4", "1", "2"].into_iter().enumerate() {
        let [dry_bulb, wet_bulb] = conditions.cooling[at];
        push(format!("Clg {percent}% Condns DB=>MWB"), true, dry_bulb, ("Wetbulb", wet_bulb));
        let [wet_bulb, dry_bulb] = conditions.evaporation[at];
        push(format!("Clg {percent}% Condns WB=>MDB"), true, dry_bulb, ("Wetbulb", wet_bulb));
        let [dew_point, dry_bulb] = conditions.dehumidification[at];
        push(format!("Clg {percent}% Condns DP=>MDB"), true, dry_bulb, ("Dewpoint", dew_point));
    }
    Ok(())
}

struct Day {
    name: String,
    is_summer: bool,
    /// The day's highest.
    dry_bulb: f64,
    /// The kind of value that gives the humidity then, and that value.
    humidity: (&'static str, f64),
}

impl Day {
    /// As the EnergyPlus Input Output Reference lists them. A winter day is dark and stays at one temperature.
    fn fields(self, of: &DesignConditions) -> Vec<(String, &'static str)> {
        let (kind, month, range, [speed, direction], clearness) = match self.is_summer {
            true => ("SummerDesignDay", of.hottest_month, of.daily_range, of.cooling_wind, 1.0),
            false => ("WinterDesignDay", of.coldest_month, 0.0, of.heating_wind, 0.0),
        };
        let number = |value: f64| {
            let mut text = String::new();
            push_rounded(&mut text, value, 1);
            text
        };
        let word = str::to_owned;
        vec![
            (self.name, "Name"),
            (month.to_string(), "Month"),
            (word("21"), "Day of Month"),
            (word(kind), "Day Type"),
            (number(self.dry_bulb), "Maximum Dry-Bulb Temperature {C}"),
            (number(range), "Daily Dry-Bulb Temperature Range {deltaC}"),
            (word("DefaultMultipliers"), "Dry-Bulb Temperature Range Modifier Type"),
            (word(""), "Dry-Bulb Temperature Range Modifier Day Schedule Name"),
            (word(self.humidity.0), "Humidity Condition Type"),
            (number(self.humidity.1), "Wetbulb or DewPoint at Maximum Dry-Bulb {C}"),
            (word(""), "Humidity Condition Day Schedule Name"),
            (word(""), "Humidity Ratio at Maximum Dry-Bulb {kgWater/kgDryAir}"),
            (word(""), "Enthalpy at Maximum Dry-Bulb {J/kg}"),
            (word(""), "Daily Wet-Bulb Temperature Range {deltaC}"),
            (number((100.0 * of.pressure).round()), "Barometric Pressure {Pa}"),
            (number(speed), "Wind Speed {m/s}"),
            (number(direction.round()), "Wind Direction {deg}"),
            (word("No"), "Rain Indicator"),
            (word("No"), "Snow Indicator"),
            (word("No"), "Daylight Saving Time Indicator"),
            (word("ASHRAEClearSky"), "Solar Model Indicator"),
            (word(""), "Beam Solar Day Schedule Name"),
            (word(""), "Diffuse Solar Day Schedule Name"),
            (word(""), "ASHRAE Clear Sky Optical Depth for Beam Irradiance"),
            (word(""), "ASHRAE Clear Sky Optical Depth for Diffuse Irradiance"),
            (number(clearness), "Sky Clearness"),
        ]
    }
}

/// Appends an object of this `class`, with each field's name beside its value.
fn push_object(text: &mut String, class: &str, fields: &[(String, &str)]) {
    *text += &format!("\n{class},\n");
    for (at, (value, name)) in fields.iter().enumerate() {
        let field = format!("{value}{}", if at + 1 < fields.len() { ',' } else { ';' });
        *text += &format!("  {field:20} !- {name}\n");
    }
}
