//! Where the features meet: any kind of data, at any site, with any options and into any file, keeps the promises
//! that every result makes. `PROPTEST_CASES=5000 cargo test --test seams` runs more cases than the usual few.

mod data;
mod files;
mod light;
mod load;
mod request;
#[path = "../core/support.rs"]
#[allow(dead_code, reason = "only its sun is needed")]
mod support;

use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::RngSeed;
use suncurve::{Message, Parameter};

use data::{Data, any_data};
use request::{Outcome, Request, any_request};

/// A request has few enough options that so many remedies clear all its refusals.
const MOST_REMEDIES: usize = 12;

/// Follows one remedy of each refusal, picked by `choice`, until there is a result.
fn way_on(data: &Data, mut request: Request, choice: Index) -> (Request, Outcome) {
    let mut seen: Vec<Request> = Vec::new();
    loop {
        let error = match request.run(&data.text) {
            Ok(outcome) => return (request, outcome),
            Err(error) => error.detail().clone(),
        };
        assert!(!error.remedies.is_empty(), "no remedy for {error:?} of {request:?}");
        assert!(!seen.contains(&request) && seen.len() < MOST_REMEDIES, "the remedies go round: {seen:?}");
        for remedy in &error.remedies {
            let again = request.with(remedy).run(&data.text).err();
            assert!(
                again.is_none_or(|again| again.detail().text != error.text),
                "{remedy:?} does not mend {error:?}"
            );
        }
        seen.push(request.clone());
        request = request.with(choice.get(&error.remedies));
    }
}

/// Each remedy of a note or a warning leads to a result that no longer has it.
fn assert_remedies_work(data: &Data, request: &Request, message: &Message, choice: Index) {
    for remedy in &message.remedies {
        let (mended, outcome) = way_on(data, request.with(remedy), choice);
        let is_kept = mended.with(remedy) == mended;
        // A battery is judged by its load, so it stays unlikely until that is mended too.
        let waits = message.code == "battery-unlikely" && outcome.says("load-unlikely");
        let is_back = !waits && outcome.messages.iter().any(|again| again.code == message.code);
        assert!(!(is_kept && is_back), "{remedy:?} does not mend {message:?} of {request:?}");
    }
}

/// The options that a note calls unused can be left out, and the file stays the same.
fn assert_unused_options_do_nothing(data: &Data, request: &Request, outcome: &Outcome) {
    let notes = outcome.messages.iter().filter(|message| message.code == "unused-options");
    let keys = notes.flat_map(|note| match note.parameter("options") {
        Some(Parameter::List(keys)) => keys.clone(),
        other => panic!("{other:?} is no list"),
    });
    let mut bare = request.clone();
    for key in keys {
        let Parameter::Text(key) = key else { panic!("{key:?} is no key") };
        bare.set(&key, "");
    }
    // With none to leave out, this holds the same input and seed to the same bytes.
    let again = bare.run(&data.text).unwrap();
    if bare == *request {
        assert!(again.file.text == outcome.file.text, "{request:?} gives other bytes the second time");
    }
    let bits = |outcome: &Outcome| -> Vec<u64> {
        outcome.profile.columns().flat_map(|(_, values)| values).map(|value| value.to_bits()).collect()
    };
    assert!(bits(&again) == bits(outcome), "{request:?} differs from {bare:?}");
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 100, rng_seed: RngSeed::Fixed(1), failure_persistence: None, max_shrink_iters: 0, ..ProptestConfig::default()
    })]

    #[test]
    fn every_result_keeps_its_promises(data in any_data(), request in any_request(), choice: Index) {
        let (request, outcome) = way_on(&data, request.about(&data), choice);
        light::assert_physical(&data, &outcome);
        light::assert_a_low_sun_is_dim(&data, &outcome);
        light::assert_energy_is_kept(&data, &request, &outcome);
        light::assert_gaps_stay_unless_filled(&data, &request, &outcome);
        load::assert_each_row_adds_up(&request, &outcome.profile);
        files::assert_one_figure_has_one_value(&outcome.profile);
        files::assert_read_back(&request, &outcome);
        files::assert_mean_days_say_so(&data, &request, &outcome);
        assert_unused_options_do_nothing(&data, &request, &outcome);
        for message in &outcome.messages {
            assert_remedies_work(&data, &request, message, choice);
        }
    }
}
