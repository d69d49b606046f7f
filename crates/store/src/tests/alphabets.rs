//! Sorting and searching in the alphabet of the book's locale.

use super::*;

async fn in_order(store: &Store) -> String {
    let sort = vec![Sort { field: Field::NAME, descending: false }];
    let rows =
        store.rows(&Query { filter: Filter::all(List::Customers), sort }, 0..9).await.unwrap();
    rows.iter().map(|saved| saved.record.name()).collect::<Vec<_>>().join(" ")
}

async fn choose(store: &Store, locale: Locale) {
    let known = store.settings().await.unwrap();
    store.save_settings(known, Settings { locale, ..known }).await.unwrap();
}

#[tokio::test]
async fn the_order_of_names_follows_the_locale_and_its_undo() {
    let (_folder, store) = new_book().await;
    let store = store.for_author("me");
    for name in ["Zorn", "Ängel", "Berg"] {
        store.add(&customer(name, 0)).await.unwrap();
    }
    choose(&store, Locale::SvSe).await;
    store.add(&customer("Åberg", 0)).await.unwrap();
    assert_eq!(in_order(&store).await, "Berg Zorn Åberg Ängel");
    assert_eq!([search(&store, "aberg").await, search(&store, "Åb").await], [["Åberg"]; 2]);
    for (is_redo, order) in [
        (false, "Berg Zorn Ängel"),
        (false, "Ängel Berg Zorn"),
        (true, "Berg Zorn Ängel"),
        (true, "Berg Zorn Åberg Ängel"),
    ] {
        store
            .undo_or_redo(store.undoable().await.unwrap().pick(is_redo).unwrap().id)
            .await
            .unwrap();
        assert_eq!(in_order(&store).await, order);
    }
    assert_eq!(store.check().await.unwrap(), [""; 0]);
}

#[tokio::test]
async fn a_record_that_comes_back_takes_its_place_in_the_alphabet_of_now() {
    let (_folder, store) = new_book().await;
    let me = store.for_author("me");
    let you = store.for_author("you");
    you.add(&customer("Zorn", 0)).await.unwrap();
    me.add(&customer("Ängel", 0)).await.unwrap();
    me.undo_or_redo(me.undoable().await.unwrap().pick(false).unwrap().id).await.unwrap();
    choose(&you, Locale::SvSe).await;
    me.undo_or_redo(me.undoable().await.unwrap().pick(true).unwrap().id).await.unwrap();
    assert_eq!(in_order(&store).await, "Zorn Ängel");
}
