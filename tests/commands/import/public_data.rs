//! Other people's real files, which are not in this repository. See docs/development.md.

use crate::harness::{Book, Run};

fn import(book: &Book, list: &str, name: &str, options: &[&str]) -> Run {
    let file = format!("{}/{name}", std::env::var("GREENROOM_PUBLIC_DATA").unwrap());
    book.run(&[&["import", list, &file], options].concat())
}

#[test]
#[ignore = "needs GREENROOM_PUBLIC_DATA"]
fn chinook_customers_keep_their_names_and_balances() {
    let book = Book::new();
    import(&book, "customers", "chinook-customers.csv", &[]).done();
    let balances = book.column("customers", "balance");
    assert_eq!(balances.len(), 59);
    assert_eq!(
        balances.iter().map(|text| text.replace('.', "").parse::<i64>().unwrap()).sum::<i64>(),
        232_860
    );
    assert_eq!(book.column("customers", "name")[0], "Luís Gonçalves");
    assert_eq!(book.column("customers", "code")[0], "1");
    assert_eq!(book.column("customers", "postcode")[..2], ["12227-000", "70174"]);
}

#[test]
#[ignore = "needs GREENROOM_PUBLIC_DATA"]
fn two_artist_files_with_the_same_codes_overwrite_no_one() {
    let book = Book::new();
    import(&book, "artists", "chinook-artists.csv", &[]).done();
    let chinook = book.export("artists");
    assert_eq!((chinook.len(), chinook[0]["name"].as_str()), (275, Some("AC/DC")));

    import(&book, "artists", "tate-artists.csv", &[]).refused(&["--on-match"]);
    for _ in 0..2 {
        import(&book, "artists", "tate-artists.csv", &["--on-match", "add"]).done();
    }
    let both = book.export("artists");
    assert_eq!((both.len(), &both[..275]), (275 + 3532, &chinook[..]));
    assert_eq!(both.iter().filter(|artist| !artist["birthday"].is_null()).count(), 3472);
}
