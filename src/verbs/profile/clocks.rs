//! The clock that a profile is worked out on, and the one that it is written in.

use super::options::ProfileOptions;
use crate::data::calendar::{COMMON_YEAR, add_minutes, format_offset};
use crate::data::zone::TimeZone;
use crate::data::{Clock, Profile, Record, Site, Timeline};
use crate::message::data::SiteError;
use crate::message::profile::{ProfileError, ProfileNote};
use crate::message::{Error, Message, Result};

/// The two are the same unless the data's own days or hours are on another clock than the one asked for.
pub struct Clocks {
    /// The site, on the clock of the data.
    pub working: Site,
    /// The site, on the clock that was asked for.
    output: Site,
    pub zone: Option<TimeZone>,
    /// The year whose rules decide a zone's standard time.
    year: i16,
}

impl Clocks {
    pub fn new(site: &Site, record: &Record, options: &ProfileOptions) -> Result<Self> {
        let zone = zone_of(site, options)?;
        let year = year_of_zone_rules(record.timeline(), options.year);
        let at_offset = |minutes: i32| site.with_utc_offset(f64::from(minutes) / 60.0);
        let output = zone.as_ref().map_or(Ok(*site), |zone| at_offset(zone.standard_offset(year)))?;
        let working = match (record.timeline(), record.origin().day_offset) {
            (Timeline::Days { .. }, Some(minutes)) if site.place().longitude.is_some() => at_offset(minutes)?,
            (Timeline::Intervals { clock: Clock::Local, .. }, _) if site.place().utc_offset.is_some() => {
                *site
            }
            _ => output,
        };
        let is_asked_for = output.place().utc_offset.is_some();
        Ok(Self { working, output: if is_asked_for { output } else { working }, zone, year })
    }

    /// The minutes that the clock that was asked for is ahead of the one that `profile` was worked out on.
    pub fn minutes_ahead(&self, profile: &Profile) -> i32 {
        let offsets = profile.offset_minutes.zip(self.output.offset_minutes());
        offsets.filter(|_| self.output != self.working).map_or(0, |(from, to)| to - from)
    }

    /// Restamps `profile` in the clock that was asked for, and says which that is.
    pub fn finish(self, profile: &mut Profile, options: &ProfileOptions) {
        let (Some(from), Some(to)) = (profile.offset_minutes, self.output.offset_minutes()) else {
            profile.messages.extend(self.zone.map(|_| ProfileNote::ZoneOnSolarTime.into()));
            return;
        };
        let offset = format_offset(to);
        if self.output != self.working {
            profile.start = add_minutes(profile.start, self.minutes_ahead(profile).into());
            profile.offset_minutes = Some(to);
            profile.site = self.output.place();
        }
        if let Some(zone) = self.zone {
            let zone = zone.name().to_owned();
            profile.summer_time = options.summer_time.then(|| zone.clone());
            profile.messages.push(match options.summer_time {
                true => ProfileNote::SummerTime { zone, offset }.into(),
                false => ProfileNote::StandardTime { zone, offset }.into(),
            });
        } else if self.output.place().utc_offset.is_none() && from == to {
            profile.messages.extend(options.legal_zone.as_deref().and_then(|name| {
                let legal = TimeZone::named(name)?.standard_offset(self.year);
                let note = ProfileNote::LegalZone { zone: name.to_owned(), offset: format_offset(legal) };
                (legal != to).then(|| Message::from(note).with_remedy("timeZone", "auto"))
            }));
        }
    }
}

/// The year whose rules decide a zone's standard time. Months have none of their own, and are laid on `year`.
pub fn year_of_zone_rules(timeline: Timeline, year: Option<i32>) -> i16 {
    match timeline {
        Timeline::Days { start } => start.year(),
        Timeline::Intervals { start, .. } => start.year(),
        _ => year.map_or(COMMON_YEAR, |year| year.clamp(1, 9998) as i16),
    }
}

fn zone_of(site: &Site, options: &ProfileOptions) -> Result<Option<TimeZone>> {
    let name = match options.time_zone.as_deref() {
        None if options.summer_time => {
            let error = Error::from(ProfileError::SummerTimeWithoutZone);
            let can_look_up = options.legal_zone.is_some();
            return Err(
                if can_look_up { error.with_remedy("timeZone", "auto") } else { error }.without("summerTime")
            );
        }
        None => return Ok(None),
        Some(_) if site.place().longitude.is_none() => {
            return Err(Error::from(SiteError::NoLongitude).without("timeZone"));
        }
        Some("auto") => options.legal_zone.as_deref().ok_or(ProfileError::NoZoneMap)?,
        Some(name) => name,
    };
    Ok(Some(TimeZone::named(name).ok_or_else(|| ProfileError::UnknownZone { name: name.to_owned() })?))
}
