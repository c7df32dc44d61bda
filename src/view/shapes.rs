//! The Day shapes view: one day's total, spread over its hours by every shape.

use jiff::civil::Date;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::chart::shapes::ShapedDay;
use crate::chart::{self, Figure};
use crate::data::{Clock, Profile, Site};
use crate::hourly::{Days, Shape, Shaper, Split};
use crate::message::Result;
use crate::metrics::compare;
use crate::sun::{ClearSky, ClearSkyChoice, ClearSkyModel, Climate, Sky};

/// In the order of their publication, and ours last.
const SHAPES: [Shape; 5] = [Shape::LiuJordan, Shape::Cpr, Shape::Cprg, Shape::ClearSky, Shape::Auto];

/// What the profile's hours are, and the clear sky to use.
#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct ShapesOptions {
    /// Whether they are the data's own.
    has_hours: bool,
    /// Whether their days are means of many days' weather.
    are_means: bool,
    clear_sky: Option<ClearSkyModel>,
    climate: Option<Climate>,
}

#[derive(Serialize, Tsify)]
pub struct ShapesView {
    irradiance: Figure,
    ratio: Figure,
    difference: Figure,
    shapes: Vec<ShapeFigures>,
}

#[derive(Serialize, Tsify)]
struct ShapeFigures {
    name: &'static str,
    label: &'static str,
    /// Of its hourly ratios.
    sum: f64,
    /// In W/m².
    peak: f64,
    /// Against the data's own sunlit hours, in W/m².
    rmse: Option<f64>,
}

impl ShapesView {
    /// `around` holds the day before `date` and the day after too, where the profile has them.
    pub fn new(around: &Profile, date: Date, options: &ShapesOptions) -> Result<Self> {
        let site = Site::try_from(around.site)?;
        let sky = Sky::on_clock(&site, around.offset_minutes.map_or(Clock::Solar, Clock::Offset))?;
        let clear_sky =
            ClearSky::new(&site, ClearSkyChoice { model: options.clear_sky, climate: options.climate })?;

        let (start, hourly) = (date.yesterday().unwrap_or(date), around.aligned(60, 0, &mut Vec::new())?);
        let first = hourly.start.duration_since(start.into()).as_hours();
        let hour =
            |hour: i64| usize::try_from(hour - first).ok().and_then(|row| hourly.ghi.get(row).copied());
        let given: Vec<f64> = (0..72).map(|each| hour(each).unwrap_or(f64::NAN)).collect();
        let totals: Vec<f64> = given.chunks(24).map(|day| day.iter().sum()).collect();
        let total = totals[1];
        let days = Days { start, ghi: totals, dhi: vec![f64::NAN; 3], are_means: options.are_means };

        let mut shaped = Vec::new();
        for shape in SHAPES {
            let hours = Shaper::new(&sky, shape, None, clear_sky)?.hours(&days, Split::FOR_DAYS).ghi;
            shaped.push((shape, hours[24..48].to_vec()));
        }
        let day = ShapedDay {
            date,
            offset_minutes: around.offset_minutes,
            total,
            given: options.has_hours.then(|| given[24..48].to_vec()),
            shaped,
        };
        let figures = |(shape, hours): &(Shape, Vec<f64>)| {
            let sunlit: Vec<f64> =
                hours.iter().map(|value| if *value > 0.0 { *value } else { f64::NAN }).collect();
            ShapeFigures {
                name: shape.name(),
                label: chart::shapes::label(*shape),
                sum: hours.iter().sum::<f64>() / total,
                peak: hours.iter().copied().fold(f64::NAN, f64::max),
                rmse: day
                    .given
                    .as_ref()
                    .and_then(|given| compare(&sunlit, given).ok())
                    .map(|metrics| metrics.rmse),
            }
        };
        Ok(Self {
            irradiance: day.irradiance(),
            ratio: day.ratio(),
            difference: day.difference(),
            shapes: day.shaped.iter().map(figures).collect(),
        })
    }
}
