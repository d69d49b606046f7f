//! The table that ties each list to its record's struct and its description.

use serde::{Deserialize, Serialize};

use super::{
    artist::{ARTISTS, Artist},
    booking::{BOOKINGS, Booking},
    customer::{CUSTOMERS, Customer},
    invoice::{INVOICES, Invoice},
};
use crate::schema::{
    Behaviour, Holder, List, ListSpec, assert_constants_are_declared, assert_names_own_fields,
};

/// Defines [`Record`] and all else that has an arm for each list, and checks the field names.
macro_rules! lists {
    ($($list:ident: $record:ident = $spec:ident,)*) => {
        /// A record of any list, so that lists share one page, query builder and import path.
        #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
        pub enum Record {
            $($record($record),)*
        }

        impl List {
            pub const ALL: [Self; [$(Self::$list),*].len()] = [$(Self::$list),*];

            pub fn description(self) -> &'static ListSpec {
                match self { $(Self::$list => &$spec,)* }
            }
        }

        impl Record {
            /// A record of the list with the default in every field.
            pub fn blank(list: List) -> Self {
                match list { $(List::$list => Self::$record($record::default()),)* }
            }

            pub fn list(&self) -> List {
                match self { $(Self::$record(_) => List::$list,)* }
            }

            pub(crate) fn inner(&self) -> &dyn Behaviour {
                match self { $(Self::$record(inner) => inner,)* }
            }

            pub(crate) fn inner_mut(&mut self) -> &mut dyn Behaviour {
                match self { $(Self::$record(inner) => inner,)* }
            }
        }

        $(const _: () = assert_names_own_fields(&$spec);)*
        const _: () = assert_constants_are_declared(&[$(&$spec),*]);
    };
}

// In the order of `List`'s variants. The app opens on the first.
lists! {
    Customers: Customer = CUSTOMERS,
    Artists: Artist = ARTISTS,
    Bookings: Booking = BOOKINGS,
    Invoices: Invoice = INVOICES,
}

impl Record {
    pub fn booking(&self) -> Option<&Booking> {
        if let Self::Booking(booking) = self { Some(booking) } else { None }
    }

    pub fn invoice(&self) -> Option<&Invoice> {
        if let Self::Invoice(invoice) = self { Some(invoice) } else { None }
    }
}

impl Holder {
    pub fn list(self) -> List {
        match self {
            Self::Customer(_) => List::Customers,
            Self::Artist(_) => List::Artists,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn all_lists_are_in_the_order_of_the_variants() {
        for (index, list) in List::ALL.into_iter().enumerate() {
            assert_eq!(list as usize, index);
        }
    }
}
