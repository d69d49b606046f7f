"""The pages, in the real window."""

import datetime
import os
import shutil
import sqlite3
import subprocess
import unittest
from pathlib import Path

from case import EMILE, HARBOUR, MILL, Case
from driver import text_of, wait_for, xdotool


class WindowTest(Case):
    def test_a_copy_of_the_program_alone_paints_its_rows_green_red_and_plain(self):
        self.program = shutil.copy(self.program, self.folder)
        window = self.open_customers()
        rows = window.row_nodes("Customers")

        def tints():
            return [(green > red + 5) - (red > green + 5) for red, green, _ in map(window.colour_of, rows)]

        wait_for(lambda: tints() == [1, -1, 0], tints)
        window.see_text("status", "Totals", "Net -109.00")

    def test_an_older_book_shows_its_upgrade_and_then_its_rows(self):
        shutil.copy(Path(__file__).parent.parent / "books/format-5.db", self.folder / "book.db")
        # The upgrade waits for this lock, and so lasts long enough to be seen.
        other = sqlite3.connect(self.folder / "book.db")
        other.execute("BEGIN IMMEDIATE")
        window = self.open(first=("heading", "Updating your book"))
        other.close()
        window.see_rows("Customers", lambda rows: [row[1] for row in rows[:1]] == ["Ilse Merholt"])

    def test_postcodes_get_a_column_once_a_customer_has_one(self):
        window = self.open_customers()
        self.load("customers", "Code,Name,PostalCode\n7,Harbour Jazz,01067\n")
        window.see_rows("Customers", lambda rows: rows[:1] == [[*HARBOUR[:2], "01067", *HARBOUR[2:]]])

    def test_the_size_and_the_sort_are_as_they_were_left(self):
        window = self.open_customers()
        window.click("columnheader", "Balance", within=window.find("grid", "Customers"))
        window.see_rows("Customers", lambda rows: rows == [MILL, EMILE, HARBOUR])
        window.resize(1300, 700)
        wait_for(lambda: any(":700" in file.read_text() for file in self.folder.rglob("window.json")), "the size kept")
        window.choose_from_bar("Quit")
        self.assertEqual(window.process.wait(30), 0)
        window = self.open()
        window.see_rows("Customers", lambda rows: rows == [MILL, EMILE, HARBOUR])
        self.assertIn("1300x700", xdotool("getwindowgeometry", window.id))
        self.assertEqual(xdotool("getwindowname", window.id).strip(), "Customers – book.db – Greenroom")

    def test_a_cell_is_edited_in_place_and_the_menu_bar_undoes_that(self):
        window = self.open_customers()
        window.keys("Down", "F2")
        window.see_focus("textbox", "Name", within=window.find("grid", "Customers"))
        window.type("Quay\n")
        window.see_rows("Customers", lambda rows: rows[0][1] == "Quay")
        window.choose_from_bar("Undo last change")
        window.see_rows("Customers", lambda rows: rows[0] == HARBOUR)
        window.choose_from_bar("Artists")
        window.find("heading", "Artists")

    def test_a_block_is_pasted_from_the_clipboard_and_ctrl_p_opens_the_print_dialog(self):
        window = self.open_customers()
        subprocess.run(["xclip", "-selection", "clipboard"], input=b"Quay\tOslo\nDock\tRiga\n", check=True)
        window.keys("Down", "ctrl+v")
        window.see_rows(
            "Customers", lambda rows: [row[1:3] for row in rows[:2]] == [["Quay", "Oslo"], ["Dock", "Riga"]]
        )
        window.keys("ctrl+p")
        wait_for(lambda: any(node.name == "Print" for node in window.application if node), "the print dialog")

    def test_an_empty_book_is_filled_only_when_asked(self):
        window = self.open()
        window.find("button", "Import a file")
        self.assertEqual(self.export("customers"), [])
        window.click("button", "Try sample data")
        window.see_text("status", "Totals", "120 customers")

    def test_a_payment_changes_the_colour_and_joins_the_history(self):
        window = self.open_customers()
        window.keys("Down")
        window.click("button", "Record payment")
        window.see_focus("textbox", "Amount")
        window.type("ten\n")
        window.see_text("alert", None, "is not an amount")
        window.keys("ctrl+a")
        window.type("130,50\n")
        window.see_rows("Customers", lambda rows: rows[0][3:] == ["-30.50", "We owe them"])
        window.see_rows("History", lambda rows: [row[1:3] for row in rows] == [["-130.50", "-30.50"]])

    def test_search_filters_and_the_legend_narrow_the_rows_and_the_totals(self):
        window = self.open_customers()
        window.keys("ctrl+f")
        window.see_focus("searchbox", "Search customers")
        window.type("EMI ly")
        window.see_rows("Customers", lambda rows: rows == [EMILE])
        window.click("radio", "Owes us")
        window.click("button", "Clear search and filters")
        window.see_rows("Customers", lambda rows: len(rows) == 3)
        self.assertEqual(text_of(window.find("searchbox")), "")
        window.click("button", "We owe them")
        window.see_rows("Customers", lambda rows: rows == [MILL])
        window.see_text("status", "Totals", "1 of 3 customers Owed to us 0.00 We owe 209.00")

    def test_customers_are_added_edited_copied_and_deleted_by_keyboard(self):
        window = self.open_customers()
        window.keys("Insert")
        window.see_focus("textbox", "Name")
        window.type("=Quay\n")
        window.see_rows("Customers", lambda rows: len(rows) == 4)
        window.see_focus_in("Customers")
        window.keys("Return")
        window.see_focus("textbox", "Name")
        window.type("\tOld Quay Ltd\n")
        window.see_rows("Customers", lambda rows: rows[3][1:3] == ["=Quay", "Old Quay Ltd"])
        window.see_focus_in("Customers")
        window.keys("shift+Up", "ctrl+c")
        copied = "10\tÉmile <b>&</b>\t\tLyon\t0.00\n\t'=Quay\tOld Quay Ltd\t\t0.00\n"
        wait_for(lambda: window.clipboard() == copied, window.clipboard)
        window.keys("Delete")
        window.see_focus("button", "Cancel")
        window.keys("Tab", "Return")
        window.see_rows("Customers", lambda rows: rows == [HARBOUR, MILL])

    def test_a_rule_is_previewed_and_then_kept_in_the_book(self):
        window = self.open_customers()
        window.click("button", "Highlight rules")
        window.click("button", "Add rule")
        window.see_text("dialog", None, "give a value for Balance")
        window.click("textbox", "Value")
        window.type("-1")
        window.see_rows("Preview", lambda rows: [row[0] for row in rows] == ["Harbour Jazz", "Émile <b>&</b>"])
        window.keys("Return")
        window.gone("dialog")
        window.close()
        self.open().see_rows("Customers", lambda rows: [row[-1] for row in rows] == ["New rule", MILL[-1], "New rule"])

    def test_artists_follow_the_date_format_and_their_commands_know_when_they_can_run(self):
        window = self.open()
        window.click("link", "Settings")
        window.choose("Date format", "27.11")
        window.click("link", "Artists")
        self.assertFalse(window.is_enabled("button", "Remove at…"))
        soon = datetime.datetime.now().astimezone() + datetime.timedelta(days=3)
        self.load("artists", "Name,Birthday\nThe Tides,1942\n")
        window.see_text("status", "Totals", "1 artist")
        self.assertFalse(window.is_enabled("button", "Remove"))

        window.click("button", "Add artist")
        window.see_focus("textbox", "Name")
        window.type(f"\tAda\tExample\t{soon:%d.%m}.60\n")
        ada = ["Ada Example", "Ada", "Example", f"{soon:%d.%m}.1960", "Birthday soon"]
        window.see_rows("Artists", lambda rows: rows[1:] == [["2", *ada]])
        self.assertTrue(window.is_enabled("button", "Remove"))

        window.click("button", "Remove at…")
        window.see_text("dialog", None, "The Tides will be removed")
        window.keys("Return")
        window.see_rows("Artists", lambda rows: rows == [["1", *ada]])

    def open_agency(self):
        self.load("artists", "Name\nAda Example\nThe Tides\n")
        return self.open_customers()

    def see_balance(self, window, go_to, balance):
        go_to("Customers")
        window.see_rows("Customers", lambda rows: len(rows) == 3 and rows[2][3:] == balance)
        go_to("Bookings")
        window.see_focus_in("Bookings")

    def test_a_booking_is_made_and_ticked_through_to_paid_by_mouse(self):
        window = self.open_agency()
        window.click("link", "Bookings")
        window.click("button", "Book an artist")
        for field, name in [("Artist", "The Tides"), ("Customer", "Émile")]:
            window.click("button", f"Show options for {field}")
            window.point_at(window.find_text("option", name))
            xdotool("click", 1)
            window.gone("option")
        window.click("textbox", "Fee")
        window.type("250")
        window.click("button", "Save")
        window.gone("dialog")
        for step, balance in [("Invoiced", ["250.00", "They owe us"]), ("Paid", ["0.00", ""])]:
            window.click("checkbox", step, within=window.find("grid", "Bookings"))
            window.see_rows("Bookings", lambda rows, step=step: step in rows[0])
            self.see_balance(window, lambda page: window.click("link", page), balance)

    def test_a_booking_is_made_and_ticked_through_to_paid_by_keyboard_alone(self):
        window = self.open_agency()

        def go_to(page):
            window.tab_to("link", page)
            window.keys("Return")

        go_to("Bookings")
        window.tab_to("button", "Book an artist", key="Tab")
        window.keys("Return")
        window.see_focus("combobox", "Artist")
        window.type("tid\temi\t")
        window.keys("alt+Down")
        window.see_focus_in_calendar()
        window.keys("Next", "Return")
        window.see_focus("textbox", "Start date")
        window.tab_to("textbox", "Fee", key="Tab")
        window.type("250\n")
        window.see_focus_in("Bookings")
        for rights, step, balance in [(3, "Invoiced", ["250.00", "They owe us"]), (4, "Paid", ["0.00", ""])]:
            window.see_rows("Bookings", lambda rows: len(rows) == 1 and "The Tides" in rows[0])
            window.keys("Home", *["Right"] * rights, "space")
            window.see_rows("Bookings", lambda rows, step=step: step in rows[0])
            self.see_balance(window, go_to, balance)
        self.assertNotEqual(self.export("bookings")[0]["start"][:7], f"{datetime.datetime.now().astimezone():%Y-%m}")

    def test_an_invoice_is_seen_issued_and_paid(self):
        self.load("bookings", "Artist,Customer,Date,Fee\nAda Example,Quay,2031-05-01,250\n")
        self.command("agency", "--set=name=Tide", "--set=street=1 Quay", "--set=city=Cork", "--set=pattern=R{N}")
        window = self.open()
        window.click("link", "Bookings")
        window.click("checkbox", "Include", within=window.find("grid", "Bookings"))
        window.click("button", "Invoice")
        window.find("image", "Preview")
        window.click("button", "Issue")
        window.see_rows("Invoices", lambda rows: len(rows) == 1 and "R1" in rows[0])
        window.click("button", "Record payment")
        window.see_focus("textbox", "Amount")
        window.keys("Return")
        window.see_rows("Invoices", lambda rows: "Paid" in rows[0])
        self.assertEqual(self.export("bookings")[0]["steps"], ["Invoiced", "Paid"])

    def test_a_real_system_folder_is_browsed_by_keyboard_alone(self):
        window = self.open(env=self.stand_in("xdg-open", 'echo "[$1]" >opened'))
        window.tab_to("link", "Files", key="Tab")
        window.keys("Return")
        window.find("treeitem", "Computer")
        window.keys("End", "Right")
        window.find("treeitem", "etc")
        window.type("etc")
        window.see_text("navigation", "Breadcrumb", "etc")
        window.keys("Tab", "Tab")
        window.see_focus_in("Files")
        window.type("passwd")
        window.see_text("region", "Preview", "root:")
        window.keys("Return")
        self.see_file("opened", "[/etc/passwd]")
        window.keys("BackSpace")
        window.see_rows("Files", lambda rows: any(row[:3] == ["etc", "", "Folder"] for row in rows))

    def test_end_and_the_wheel_work_in_a_list_taller_than_a_page_can_be(self):
        self.load("customers", "Name\n" + "".join(f"Row {number}\n" for number in range(1, 300_001)))
        window = self.open()
        window.see_focus_in("Customers")
        window.keys("End")
        window.see_rows("Customers", lambda rows: len(rows) < 200 and rows[-1][:1] == ["Row 300000"])
        window.point_at(window.find("grid", "Customers"))
        xdotool("click", "--repeat", 20, "--delay", 20, 4)
        window.see_rows("Customers", lambda rows: "Row 299800" < "".join(rows[-1][:1]) < "Row 299999")

    @unittest.skipUnless("GREENROOM_PUBLIC_DATA" in os.environ, "needs GREENROOM_PUBLIC_DATA")
    def test_public_data_shows_highlighted(self):
        for kind, name in [("customers", "chinook"), ("artists", "chinook"), ("artists", "tate")]:
            self.command(
                "import", kind, f"{os.environ['GREENROOM_PUBLIC_DATA']}/{name}-{kind}.csv", "--on-match", "add"
            )
        window = self.open()
        window.see_rows("Customers", lambda rows: rows and (rows[0][1], rows[0][-1]) == ("Luís Gonçalves", HARBOUR[-1]))
        window.see_text("status", "Totals", "59 customers Owed to us 2,328.60")
        window.click("link", "Artists")
        window.see_text("status", "Totals", "3,807 artists")
        window.see_rows("Artists", lambda rows: rows and rows[0][2] == "AC/DC")
