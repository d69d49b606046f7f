"""What the window's tests share. `scripts/test` sets GREENROOM to the program and provides the display."""

import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

from driver import Window, wait_for

CUSTOMERS = "Code,Name,City,Balance\n7,Harbour Jazz,Köln,100\n8,Mill Lane,Cork,-209\n10,Émile <b>&</b>,Lyon,0\n"
HARBOUR = ["7", "Harbour Jazz", "Köln", "100.00", "They owe us"]
MILL = ["8", "Mill Lane", "Cork", "-209.00", "We owe them"]
EMILE = ["10", "Émile <b>&</b>", "Lyon", "0.00", ""]


class Case(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.program = os.environ["GREENROOM"]

    def command(self, *arguments, book="book.db"):
        command, env = [self.program, "--db", book, *arguments], {**os.environ, "XDG_STATE_HOME": str(self.folder)}
        return subprocess.run(command, cwd=self.folder, env=env, check=True, capture_output=True, text=True).stdout

    def stand_in(self, program, script):
        """Puts a shell script in the place of one of the system's programs, and returns the environment for that."""
        (self.folder / program).write_text(f"#!/bin/sh\ncd '{self.folder}'\n{script}\n")
        (self.folder / program).chmod(0o755)
        return {"PATH": f"{self.folder}:{os.environ['PATH']}"}

    def see_file(self, name, part):
        file = self.folder / name
        wait_for(lambda: file.exists() and part in file.read_text(), f"{part!r} in {name}")

    def load(self, kind, content):
        (self.folder / "file.csv").write_text(content, encoding="utf-8")
        self.command("import", kind, "file.csv")

    def export(self, kind):
        return json.loads(self.command("export", kind, "--format", "json"))

    def open(self, book="book.db", **options):
        window = Window(self.program, book, self.folder, **options)
        self.addCleanup(window.close)
        return window

    def open_customers(self, **options):
        self.load("customers", CUSTOMERS)
        window = self.open(**options)
        window.see_rows("Customers", lambda rows: rows == [HARBOUR, MILL, EMILE])
        return window
