//! A load's energy adds up, whatever it meets.

use suncurve::{Profile, Quantity};

use crate::request::Request;

/// By the conservation of energy, with the battery's own losses.
pub fn assert_each_row_adds_up(request: &Request, profile: &Profile) {
    let Some(balance) = &profile.balance else { return };
    let [pv, load, import, export] = [Quantity::Pv, Quantity::Load, Quantity::Import, Quantity::Export]
        .map(|quantity| profile.column(quantity).unwrap());
    let one_way =
        (request.get("batteryEfficiency").map_or(90.0, |percent| percent.as_f64().unwrap()) / 100.0).sqrt();
    let hours = f64::from(profile.step_minutes) / 60.0;
    for row in (1..pv.len()).filter(|row| !(pv[*row] + pv[row - 1]).is_nan()) {
        let taken = pv[row] + import[row] - load[row] - export[row];
        let change = profile.column(Quantity::Battery).map_or(0.0, |held| held[row] - held[row - 1]);
        assert!(
            (change - hours * if taken > 0.0 { taken * one_way } else { taken / one_way }).abs() < 1e-5,
            "row {row} of {request:?}"
        );
        assert!(load[row] >= 0.0 && import[row] * export[row] == 0.0, "row {row} of {request:?}");
    }
    let shares = [balance.self_sufficiency, balance.self_consumption];
    assert!(
        shares.iter().all(|share| (0.0..=100.0).contains(share))
            && balance.import_kwh <= balance.load_kwh + 1e-6,
        "{balance:?}"
    );
    assert!(balance.cycles >= 0.0 && balance.empty_days >= 0.0, "{balance:?}");
}
