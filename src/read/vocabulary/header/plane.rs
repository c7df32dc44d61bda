//! What the lines above a table say of the plane that its radiation lies on.

use super::Header;
use crate::parse::number;

/// What can stand between a name and its value.
const MARKS: [char; 5] = [':', '=', '\t', ',', ';'];
const SLOPE: &[&str] = &["slope", "tilt", "neigung", "inclinaison", "inclinacion"];

/// A plane as a header describes it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum StatedPlane {
    /// In degrees. The azimuth is counted as the file counts it.
    Fixed { tilt: f64, azimuth: Option<f64> },
    /// It follows the sun.
    Tracking,
}

/// A line such as `fixed slope (deg.): 35`.
#[derive(Clone, Copy)]
struct Setting<'a> {
    name: &'a str,
    value: &'a str,
}

impl Setting<'_> {
    fn number(self) -> Option<f64> {
        number::leading(self.value).map(|(number, _)| number.value)
    }
}

impl Header {
    /// The plane that the file was asked for.
    pub fn plane(&self) -> Option<StatedPlane> {
        let has_trackers = ["two axis", "two-axis", "2-axis"].iter().any(|kind| self.mentions(kind));
        let Some(slope) = self.of_plane(SLOPE) else { return has_trackers.then_some(StatedPlane::Tracking) };
        let azimuth = self.of_plane(&["azimut", "orientation", "ausrichtung"]);
        let tracks = slope.name.contains("axis") && !slope.name.contains("fixed")
            || self.values(&["array type"]).any(|(_, kind)| kind.contains("axis"))
            || azimuth.is_some_and(|azimuth| azimuth.value.starts_with('-') && azimuth.number().is_none());
        match slope.number() {
            _ if tracks => Some(StatedPlane::Tracking),
            Some(tilt @ 0.0..=90.0) => {
                Some(StatedPlane::Fixed { tilt, azimuth: azimuth.and_then(Setting::number) })
            }
            _ => None,
        }
    }

    /// The tilt of the plane that gathers most.
    pub fn optimal_tilt(&self) -> Option<f64> {
        let optimal = self.settings(SLOPE).filter(|setting| setting.name.contains("optim"));
        optimal.filter_map(Setting::number).find(|tilt| (0.0..=90.0).contains(tilt))
    }

    /// The setting of the plane that was asked for, which is the fixed one if there are several.
    fn of_plane<'a>(&'a self, words: &'a [&str]) -> Option<Setting<'a>> {
        let own = || {
            self.settings(words)
                .filter(|setting| !setting.name.contains("optimal") && !setting.name.contains("horizontal"))
        };
        own().find(|setting| setting.name.contains("fixed")).or_else(|| own().next())
    }

    /// The lines whose name has one of `words`.
    fn settings<'a>(&'a self, words: &'a [&str]) -> impl Iterator<Item = Setting<'a>> {
        self.lines().filter_map(|line| {
            let (name, value) = line.split_once(MARKS)?;
            let value = value.trim_start_matches([' ', '\t', ',', ';', '"']);
            words.iter().any(|word| name.contains(word)).then_some(Setting { name, value })
        })
    }
}
