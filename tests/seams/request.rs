//! Any options of reading, of a profile and of a file, by their JavaScript keys, as a remedy names them.

use std::sync::LazyLock;

use proptest::prelude::*;
use serde_json::{Map, Value, json};
use suncurve::{
    Format, Message, Profile, ProfileOptions, Remedy, Site, WriteOptions, Written, profile, read, write,
};

use crate::data::{Data, Kind, temperature};
use crate::support::wien;

#[derive(Clone, Debug, PartialEq)]
pub struct Request(Map<String, Value>);

pub struct Outcome {
    pub profile: Profile,
    pub file: Written,
    /// Those of all three steps.
    pub messages: Vec<Message>,
}

/// Each option, how often it is set, and its values. Some of those are out of range.
fn choices() -> Vec<(&'static str, f64, Value)> {
    let plane =
        |tilt: u32, azimuth: u32, kwp: Option<u32>| json!({ "tilt": tilt, "azimuth": azimuth, "kwp": kwp });
    let planes = [
        [plane(30, 90, Some(3)), plane(30, 270, Some(2))],
        [plane(90, 180, None), plane(0, 0, None)],
        [plane(20, 0, Some(5)), plane(45, 200, None)],
    ];
    vec![
        ("fit", 0.2, json!(["cosine", "step"])),
        ("harmonics", 0.15, json!([0, 1, 3, 6, 9, 13])),
        ("year", 0.2, json!([2020, 2021, 2024, 0])),
        ("shape", 0.3, json!(["cpr", "cprg", "liu-jordan", "clear-sky"])),
        ("correction", 0.08, json!(["annual", "monthly"])),
        ("split", 0.25, json!(["brl", "erbs", "dirint"])),
        ("clearSky", 0.15, json!(["hottel", "solis"])),
        ("climate", 0.1, json!(["tropical", "midlatitude-winter"])),
        ("step", 0.2, json!([30, 60, 20, 25])),
        ("seed", 0.4, json!([0, 1, 4_000_000_000_u32])),
        ("band", 0.15, json!([true])),
        ("tilt", 0.35, json!([0, 35, 35, 90, 100])),
        ("azimuth", 0.2, json!([0, 100, 180])),
        ("albedo", 0.1, json!([0, 0.8, 20])),
        ("monthlyAlbedo", 0.05, json!([[0.7, 0.7, 0.5, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.3, 0.6]])),
        ("skyModel", 0.15, json!(suncurve::SkyModel::ALL)),
        ("planes", 0.15, json!(planes)),
        ("tracker", 0.12, json!(suncurve::Tracker::ALL)),
        ("trackerAxis", 0.06, json!([90])),
        ("trackerLimit", 0.06, json!([45, 120])),
        ("groundCover", 0.06, json!([0, 0.5])),
        ("horizon", 0.1, json!(["0 2\n90 15\n180 8\n270 0", "0 2"])),
        ("pv", 0.35, json!([5, 5, 8, 0])),
        ("losses", 0.1, json!([0.14, 20])),
        ("dcAc", 0.1, json!([1, 1.6])),
        ("inverter", 0.08, json!([4, 4, 400])),
        ("uncertainty", 0.08, json!([4, 60])),
        ("load", 0.25, json!([4000, 4000, 4, vec![400; 24], vec![0.5; 8760], vec![300; 12], [1, 2]])),
        ("loadShape", 0.1, json!(suncurve::LoadShape::ALL)),
        ("loadUnit", 0.04, json!(suncurve::LoadUnit::ALL)),
        ("battery", 0.15, json!([0, 5, 5, 5000, -1])),
        ("batteryEfficiency", 0.05, json!([100, 0.9])),
        ("batteryPower", 0.05, json!([1])),
        ("offGrid", 0.1, json!([true])),
        ("target", 0.06, json!([60, 100])),
        ("mounting", 0.1, json!(suncurve::Mounting::ALL)),
        ("years", 0.15, json!([2, 5, "given", "given", 0])),
        ("referenceYear", 0.15, json!(["typical", "p90"])),
        ("fillGaps", 0.35, json!([true])),
        ("weather", 0.35, json!([true])),
        // So many kelvin above the site's own climate.
        ("monthlyTemp", 0.2, json!([0, 0, 273.15])),
        ("monthlyTmin", 0.08, json!([-4])),
        ("monthlyTmax", 0.08, json!([4, 4, -9])),
        ("monthlyRh", 0.08, json!([vec![70; 12], vec![0.7; 12]])),
        ("monthlyDewPoint", 0.08, json!([-5, -5, 20])),
        ("monthlyWind", 0.08, json!([[4, 4, 4, 3, 3, 3, 2, 2, 3, 3, 4, 4], [3]])),
        ("timeZone", 0.12, json!(["UTC", "Europe/Madrid", "Asia/Kathmandu", "Atlantis"])),
        ("summerTime", 0.1, json!([true])),
        ("format", 0.75, json!(Format::ALL)),
        ("totals", 0.25, json!(["day", "month"])),
        ("summary", 0.08, json!([true])),
        ("placeName", 0.1, json!(["São Paulo, Brazil", "=1+2; \"Latitude 12\"!"])),
        ("epwTemplate", 0.08, json!(["Wien's", "Wien's", "no EPW"])),
    ]
}

pub fn any_request() -> impl Strategy<Value = Request> {
    let option = |(key, share, values): (&'static str, f64, Value)| {
        let value = proptest::sample::select(values.as_array().unwrap().clone());
        proptest::option::weighted(share, value.prop_map(move |value| (key.to_owned(), value)))
    };
    let options: Vec<_> = choices().into_iter().map(option).collect();
    options.prop_map(|options| Request(options.into_iter().flatten().collect()))
}

static TEMPLATE: LazyLock<String> = LazyLock::new(|| {
    let (site, record) = wien();
    write(&profile(&site, &record, &ProfileOptions::default()).unwrap(), &Format::Epw.into()).unwrap().text
});

impl Request {
    /// With the site of `data`, and what else is needed to read it.
    pub fn about(mut self, Data { recipe, .. }: &Data) -> Self {
        for key in ["monthlyTemp", "monthlyTmin", "monthlyTmax", "monthlyDewPoint"] {
            if let Some(value) = self.0.get_mut(key) {
                let above = value.as_f64().unwrap();
                *value = (1..=12).map(|month| temperature(recipe.site.latitude(), month) + above).collect();
            }
        }
        self.0.insert("site".to_owned(), json!(recipe.site.place()));
        self.set("inputTilt", if recipe.is_tilted { "10" } else { "" });
        self.set("clock", if recipe.is_in_utc && recipe.kind == Kind::Days { "UTC" } else { "" });
        self
    }

    pub fn get(&self, key: &str) -> Option<&Value> {
        self.0.get(key)
    }

    pub fn is(&self, key: &str, value: &str) -> bool {
        self.get(key).is_some_and(|own| own == value)
    }

    /// Gives an option the value that was `typed`, or leaves it out if that is empty.
    pub fn set(&mut self, key: &str, typed: &str) {
        let as_list = |_| serde_json::from_str(&format!("[{}]", typed.replace(' ', ",")));
        let value = serde_json::from_str(typed).or_else(as_list).unwrap_or_else(|_| json!(typed));
        let options = match key {
            "latitude" | "longitude" | "utcOffset" => self.0["site"].as_object_mut().unwrap(),
            _ => &mut self.0,
        };
        // One albedo and twelve are typed into one option.
        options.retain(|own, _| own != key && (key, own.as_str()) != ("albedo", "monthlyAlbedo"));
        options.extend((!typed.is_empty()).then(|| (key.to_owned(), value)));
    }

    pub fn with(&self, remedy: &Remedy) -> Self {
        let mut mended = self.clone();
        mended.set(remedy.option, &remedy.value);
        mended
    }

    pub fn options<T: serde::de::DeserializeOwned>(&self) -> T {
        serde_json::from_value(self.0.clone().into()).unwrap()
    }

    /// Reads `text`, makes its profile and writes that, as the command does.
    pub fn run(&self, text: &str) -> suncurve::Result<Outcome> {
        let reading = read(text.as_bytes(), &self.options())?;
        let profile = profile(&Site::try_from(reading.site)?, &reading.record, &self.options())?;
        let mut options: WriteOptions = self.options();
        if self.is("epwTemplate", "Wien's") {
            options.epw_template = Some(TEMPLATE.clone());
        }
        let file = write(&profile, &options)?;
        let messages = [&reading.report.messages[..], &profile.messages, &file.messages].concat();
        Ok(Outcome { profile, file, messages })
    }
}

impl Outcome {
    pub fn says(&self, code: &str) -> bool {
        self.messages.iter().any(|message| message.code == code)
    }
}
