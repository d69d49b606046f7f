//! The example files, each with its right result in the `expected.json` beside it.

use std::{fs, path::Path};

use serde_json::{Map, Value};

use crate::harness::Book;

/// The strings of a JSON array, or none if the value is absent.
fn strings(value: &Value) -> Vec<&str> {
    value.as_array().into_iter().flatten().map(|item| item.as_str().unwrap()).collect()
}

/// Asserts that the records have the expected values. They may have other fields too.
fn assert_records(records: &[Value], expected: &[Value]) {
    assert_eq!(records.len(), expected.len(), "{records:?}");
    for (record, expected) in records.iter().zip(expected) {
        for (field, value) in expected.as_object().unwrap() {
            assert_eq!(&record[field], value, "{field} of {record}");
        }
    }
}

fn check_case(folder: &Path, name: &str, case: &Value) {
    let book = Book::new();
    let list = case["kind"].as_str().unwrap();
    let import = |name: &str, options: &Value| {
        let file = folder.join(name);
        let mut arguments = vec!["import", list, file.to_str().unwrap()];
        arguments.extend(strings(options));
        book.run(&arguments)
    };
    if let Some(before) = case["before"].as_str() {
        import(before, &Value::Null).done();
    }
    let before = if book.path("book.db").exists() { book.export(list) } else { Vec::new() };
    let mut run = import(name, &case["args"]);
    let refusal = match case.get("refused_naming") {
        // Some files may be either imported or refused.
        None if run.status != 0 => case.get("or_refused_naming"),
        required => required,
    };
    if let Some(message_parts) = refusal {
        run.refused(&strings(message_parts));
        assert_eq!(book.export(list), before);
        let Some(options) = case.get("then_with") else { return };
        run = import(name, options);
    }
    run.done().says(&strings(&case["says"]));
    for (list, key) in [(list, "rows"), ("customers", "customers")] {
        if let Some(expected) = case[key].as_array() {
            assert_records(&book.export(list), expected);
        }
    }
}

fn check_folder(name: &str) {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests").join(name);
    let cases: Map<String, Value> =
        serde_json::from_slice(&fs::read(folder.join("expected.json")).unwrap()).unwrap();
    // Each file is a case, is imported before one, or is `expected.json` itself.
    let earlier = cases.values().filter(|case| case.get("before").is_some()).count();
    assert_eq!(cases.len() + earlier + 1, fs::read_dir(&folder).unwrap().count());
    let has_failed = |(name, case): &(&String, &Value)| {
        std::panic::catch_unwind(|| check_case(&folder, name, case)).is_err()
    };
    let failed: Vec<_> = cases.iter().filter(has_failed).map(|(name, _)| name).collect();
    assert!(failed.is_empty(), "{failed:?}");
}

#[test]
fn each_example_file_gives_its_expected_result() {
    check_folder("cases");
}

#[test]
fn each_file_in_another_programs_form_gives_its_expected_result() {
    check_folder("field-cases");
}
