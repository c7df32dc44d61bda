//! What a column can hold, and how surely its heading says so.

use Role::*;

use crate::data::Variable::{self, Dhi, Dni, Ghi, Poa};

/// A part of a row's date or time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    /// Anything that [`parse`](crate::parse::time::parse) takes.
    Date,
    /// A date as `YYDDD` or `YYYYDDD`.
    YearAndDay,
    /// A date with a time, a time of day, or an hour.
    Time,
    Year,
    Month,
    /// Of the month, or of the year where there is no month.
    Day,
    DayOfYear,
    Hour,
    Minute,
}

/// What a column holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Value(Variable),
    /// Direct radiation on the horizontal.
    Beam,
    /// Diffuse over global radiation.
    DiffuseShare,
    /// Global over extraterrestrial radiation.
    Clearness,
    /// The three parts of the radiation on a plane.
    PlaneBeam,
    PlaneDiffuse,
    PlaneReflected,
    /// Radiation on the plane that gathers most over the year.
    OptimalPlane,
    /// Radiation on a plane that is not the one the header describes.
    Tilted,
    /// Numbers that could be global radiation, though no heading vouches for them.
    Candidate,
    /// Seconds from sunrise to sunset.
    DayLength,
    /// What is consumed. No heading claims it: a load is read apart.
    Load,
    When(Part),
    Station,
    /// A second name or number of the station.
    Alias,
    Zone,
    /// Which quantity a row of a long table gives.
    Parameter,
    Latitude,
    Longitude,
    Elevation,
    /// The unit of the radiation columns.
    Unit,
    /// Facts about the site, running down a column.
    Facts,
    /// Something known, and of no use.
    Other,
}

impl Role {
    /// Global horizontal radiation.
    pub const GHI: Self = Value(Ghi);
    /// Global radiation on a plane.
    pub const POA: Self = Value(Poa);

    /// The roles that an option can give a column, by name, besides the [`Variable`]s.
    pub const NAMED: [(&str, Self); 16] = [
        ("beam", Beam),
        ("latitude", Latitude),
        ("longitude", Longitude),
        ("elevation", Elevation),
        ("kd", DiffuseShare),
        ("kt", Clearness),
        ("date", When(Part::Date)),
        ("time", When(Part::Time)),
        ("year", When(Part::Year)),
        ("month", When(Part::Month)),
        ("day", When(Part::Day)),
        ("doy", When(Part::DayOfYear)),
        ("hour", When(Part::Hour)),
        ("minute", When(Part::Minute)),
        ("station", Station),
        ("zone", Zone),
    ];

    /// What an option calls it, if it can.
    pub fn name(self) -> Option<&'static str> {
        match self {
            Value(variable) => Some(variable.name()),
            When(Part::YearAndDay) => Some("date"),
            When(Part::DayOfYear) => Some("day"),
            _ => Self::NAMED.iter().find(|(_, role)| *role == self).map(|(name, _)| *name),
        }
    }

    /// Whether its cells are measurements.
    pub fn is_value(self) -> bool {
        matches!(self, Value(_) | DiffuseShare | Clearness | DayLength | Load) || self.is_radiation()
    }

    /// The quantity, if it is one of weather.
    pub fn weather(self) -> Option<Variable> {
        match self {
            Value(variable) if !variable.is_radiation() => Some(variable),
            _ => None,
        }
    }

    /// Whether they are in a unit of radiation.
    pub fn is_radiation(self) -> bool {
        matches!(self, Value(Ghi | Dhi | Dni) | Beam | Candidate) || self.is_tilted()
    }

    /// Whether they are radiation on a plane.
    pub fn is_tilted(self) -> bool {
        matches!(self, Value(Poa) | PlaneBeam | PlaneDiffuse | PlaneReflected | OptimalPlane | Tilted)
    }
}

/// How surely a heading names its role. Of several columns with one role, the surest is read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rank {
    /// Only its unit or its place suggests it.
    Guess,
    /// It has a word that could mean more, such as "radiation".
    Loose,
    /// It has the words.
    Clear,
    /// It is the name itself.
    Exact,
    /// It is a provider's name, with so many others after it in the provider's list.
    Listed(usize),
    /// An option says so.
    Chosen,
}

/// A column's role, and what its name implies.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Claim {
    pub role: Role,
    pub rank: Rank,
    /// The unit that goes with the name, if the file states none.
    pub unit: &'static str,
}

impl Claim {
    /// A claim that implies no unit.
    pub fn new(role: Role, rank: Rank) -> Self {
        Self { role, rank, unit: "" }
    }
}
