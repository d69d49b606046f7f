use super::*;

/// Answers a guess when the test lets it, and notes where each real request starts.
#[derive(Clone, Default)]
struct Guessing {
    guesses: Rc<RefCell<Vec<oneshot::Sender<bool>>>>,
    asked: Rc<RefCell<Vec<usize>>>,
}

impl PartialEq for Guessing {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Guessing {
    fn people(order: &Order<Person>, range: Range<usize>) -> Vec<Person> {
        let sort: String = order.keys().iter().map(|key| key.column.as_str()).collect();
        range.map(|id| Person { id, name: format!("By {sort}"), owes: 0 }).collect()
    }

    fn pointing_at_owes() -> (Self, List) {
        let source = Self::default();
        let mut list = List::of(Source::new(source.clone()));
        source.asked.take();
        list.0.mouse("mouseenter", &list.0.named("columnheader", "Owes"), PLAIN);
        (source, list)
    }

    fn answer(&self, list: &mut List, is_cheap: bool) {
        self.guesses.borrow_mut().remove(0).send(is_cheap).unwrap();
        list.0.settle();
    }
}

impl ListSource<Person> for Guessing {
    async fn count(&self) -> Result<usize, SourceError> {
        Ok(1_000)
    }

    async fn rows(
        &self,
        order: &Order<Person>,
        range: Range<usize>,
    ) -> Result<Vec<Person>, SourceError> {
        self.asked.borrow_mut().push(range.start);
        Ok(Self::people(order, range))
    }

    async fn foresee(
        &self,
        order: &Order<Person>,
        count: usize,
    ) -> Result<Option<Vec<Person>>, SourceError> {
        let (answer, answered) = oneshot::channel();
        self.guesses.borrow_mut().push(answer);
        Ok(answered.await?.then(|| Self::people(order, 0..count)))
    }
}

#[test]
fn the_rows_fetched_for_a_header_that_is_pointed_at_are_not_fetched_again_for_its_click() {
    for (is_early, is_cheap) in [(true, true), (false, true), (true, false), (false, false)] {
        let (source, mut list) = Guessing::pointing_at_owes();
        if is_early {
            source.answer(&mut list, is_cheap);
        }
        assert_eq!(list.names()[0], "By ");
        list.click("columnheader", "Owes", PLAIN);
        if !is_early {
            source.answer(&mut list, is_cheap);
        }
        assert!(list.names().iter().all(|name| name == "By Owes"));
        assert_eq!(source.asked.take(), [if is_cheap { 32 } else { 0 }]);
    }
}

#[test]
fn rows_fetched_on_a_guess_are_dropped_when_the_guess_is_wrong_or_the_data_changes() {
    let (source, mut list) = Guessing::pointing_at_owes();
    source.answer(&mut list, true);
    list.click("columnheader", "Name", PLAIN);
    assert_eq!((&*list.names()[0], source.asked.take()), ("By Name", vec![0]));

    let (source, mut list) = Guessing::pointing_at_owes();
    source.answer(&mut list, true);
    list.owner(|mut owner| owner.source.set(Source::new(source.clone()).revision(1)));
    list.click("columnheader", "Owes", PLAIN);
    assert!(!source.guesses.borrow()[0].is_canceled(), "it is asked for again, and awaited");
    assert_eq!(list.names()[0], "By ");

    let (source, mut list) = Guessing::pointing_at_owes();
    list.0.mouse("mouseleave", &list.0.named("columnheader", "Owes"), PLAIN);
    assert!(source.guesses.borrow()[0].is_canceled());
}
