//! Twelve monthly means to a realistic hourly year on a tilted roof.

use suncurve::{ProfileOptions, Record, Site, Timeline, Unit, Variable, profile};

fn main() -> suncurve::Result<()> {
    let site = Site::new(48.25)?.with_longitude(16.35)?.with_utc_offset(1.0)?;
    let means = vec![1.0, 1.6, 3.4, 4.6, 5.5, 5.6, 6.0, 4.9, 3.6, 2.3, 1.1, 0.9];
    let record = Record::new(Timeline::Climatology).with_radiation(Variable::Ghi, means, Unit::KwhPerDay)?;

    let mut options = ProfileOptions::default();
    options.seed = Some(1);
    options.tilt = Some(35.0);
    let year = profile(&site, &record, &options)?;

    let on_the_roof: f64 = year.poa.iter().flatten().sum();
    println!("{} hours, {:.0} kWh/m² on the roof", year.ghi.len(), on_the_roof / 1000.0);
    year.notes.iter().for_each(|note| println!("{note}"));
    Ok(())
}
