//! The example files, each with its right result in the `expected.json` beside it.

use std::{fs, path::Path};

use serde_json::{Map, Value};

use crate::book::Book;

fn strings(value: &Value) -> Vec<&str> {
    value.as_array().into_iter().flatten().map(|item| item.as_str().unwrap()).collect()
}

fn compare(records: &[Value], expected: &[Value]) {
    assert_eq!(records.len(), expected.len(), "{records:?}");
    for (record, expected) in records.iter().zip(expected) {
        for (field, value) in expected.as_object().unwrap() {
            assert_eq!(&record[field], value, "{field} of {record}");
        }
    }
}

fn try_case(folder: &Path, name: &str, case: &Value) {
    let (book, list) = (Book::new(), case["kind"].as_str().unwrap());
    let import = |name: &str, options: &Value| {
        book.run(
            &[&["import", list, folder.join(name).to_str().unwrap()], &strings(options)[..]]
                .concat(),
        )
    };
    if let Some(before) = case["before"].as_str() {
        import(before, &Value::Null).done();
    }
    let before = if book.path("book.db").exists() { book.export(list) } else { Vec::new() };
    let mut run = import(name, &case["args"]);
    if let Some(naming) =
        case.get("refused_naming").or(case.get("or_refused_naming").filter(|_| run.status != 0))
    {
        run.refused(&strings(naming));
        assert_eq!(book.export(list), before);
        let Some(options) = case.get("then_with") else { return };
        run = import(name, options);
    }
    run.done().says(&strings(&case["says"]));
    for (list, key) in [(list, "rows"), ("customers", "customers")] {
        case[key].as_array().into_iter().for_each(|expected| compare(&book.export(list), expected));
    }
}

fn try_folder(name: &str) {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests").join(name);
    let cases: Map<String, Value> =
        serde_json::from_slice(&fs::read(folder.join("expected.json")).unwrap()).unwrap();
    let earlier = cases.values().filter(|case| case.get("before").is_some()).count();
    assert_eq!(cases.len() + earlier + 1, fs::read_dir(&folder).unwrap().count());
    let has_failed = |(name, case): &(&String, &Value)| {
        std::panic::catch_unwind(|| try_case(&folder, name, case)).is_err()
    };
    let failed: Vec<_> = cases.iter().filter(has_failed).map(|(name, _)| name).collect();
    assert!(failed.is_empty(), "{failed:?}");
}

#[test]
fn each_example_file_gives_its_expected_result() {
    try_folder("cases");
}

#[test]
fn each_file_in_another_programs_form_gives_its_expected_result() {
    try_folder("field-cases");
}
