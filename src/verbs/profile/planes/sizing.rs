//! The PV system that the options ask for.

use crate::message::plane::plane_words;
use crate::message::pv::{PvError, PvNote};
use crate::message::{Error, Message, Result};
use crate::plane::{Mount, Tracker};
use crate::pv::{Array, Generator, Mounting};
use crate::verbs::profile::options::ProfileOptions;

/// The system on `mounts`, or `None` if no size was given.
pub fn generator(
    options: &ProfileOptions,
    mounts: &[Mount],
    notes: &mut Vec<Message>,
) -> Result<Option<Generator>> {
    if !options.has_pv() {
        return Ok(None);
    }
    if options.tracker.is_some() && options.mounting == Mounting::Roof {
        return Err(Error::from(PvError::TrackerOnRoof).with_remedy("mounting", Mounting::OpenRack.name()));
    }
    if let Some(losses) = options.losses.filter(|losses| 0.0 < *losses && *losses < 1.0) {
        let percent = ((1e4 * losses).round() / 100.0).to_string();
        notes.push(Message::from(PvNote::SmallLosses { losses }).with_remedy("losses", percent));
    }
    if options.losses.is_none() {
        notes.push(PvNote::LossesAssumed { losses: Generator::DEFAULT_LOSSES }.into());
    }
    let own = |index: usize| options.planes.get(index).and_then(|plane| plane.kwp);
    let sizes =
        sizes(&(0..mounts.len()).map(own).collect::<Vec<_>>(), options.pv).map_err(|fault| match fault {
            PvError::Size { value }
                if options.pv.is_none_or(|system| system.to_bits() != value.to_bits()) =>
            {
                Error::from(fault).about("planes")
            }
            PvError::SizesDiffer { planes, .. } => Error::from(fault).with_remedy("pv", planes.to_string()),
            _ => fault.into(),
        })?;
    let dc_ac = dc_ac(options, sizes.iter().sum())?;
    let array = |(mount, kwp): (&Mount, f64)| {
        let label = mount.plane().map(|plane| plane_words(plane.tilt, plane.azimuth));
        Array {
            label: label.unwrap_or_else(|| options.tracker.unwrap_or(Tracker::SingleAxis).label().to_owned()),
            kwp,
        }
    };
    let arrays = mounts.iter().zip(sizes).map(array).collect();
    Generator::new(arrays, options.losses, dc_ac, options.mounting).map(Some)
}

/// The DC/AC ratio of a system of `kwp`, as it was given or as the inverter's size makes it.
fn dc_ac(options: &ProfileOptions, kwp: f64) -> Result<Option<f64>> {
    let Some(kw) = options.inverter else { return Ok(options.dc_ac) };
    let (least, most) = (kwp / Generator::DC_AC.end(), kwp / Generator::DC_AC.start());
    match options.dc_ac {
        Some(_) => Err(Error::from(PvError::InverterAndRatio).without("dcAc").without("inverter")),
        None if (least..=most).contains(&kw) => {
            Ok(Some((kwp / kw).clamp(*Generator::DC_AC.start(), *Generator::DC_AC.end())))
        }
        None => Err(PvError::Inverter { value: kw, least, most }.into()),
    }
}

/// Each plane's kWp. Those with no size of their `own` share equally what is left of the `system`'s.
///
/// Its fault is not yet worded, so that the page's module carries no wording for it.
pub fn sizes(own: &[Option<f64>], system: Option<f64>) -> std::result::Result<Vec<f64>, PvError> {
    let is_wrong = |kwp: &f64| !(1e-3..=1e8).contains(kwp);
    if let Some(value) = system.into_iter().chain(own.iter().flatten().copied()).find(is_wrong) {
        return Err(PvError::Size { value });
    }
    // Rounded, so that 0.1 and 0.2 make 0.3.
    let planes = (own.iter().flatten().sum::<f64>() * 1e6).round() / 1e6;
    let share = match (own.iter().position(Option::is_none), system) {
        (Some(index), None) => return Err(PvError::SizeMissing { plane: index + 1 }),
        (Some(_), Some(system)) if system <= planes => {
            return Err(PvError::NothingLeft { planes, system });
        }
        (Some(_), Some(system)) => (system - planes) / own.iter().filter(|kwp| kwp.is_none()).count() as f64,
        (None, Some(system)) if (system / planes - 1.0).abs() > 1e-4 => {
            return Err(PvError::SizesDiffer { planes, system });
        }
        (None, _) => 0.0,
    };
    Ok(own.iter().map(|kwp| kwp.unwrap_or(share)).collect())
}
