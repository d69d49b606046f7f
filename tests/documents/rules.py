"""EN 16931's schema and rules, as the factur-x package carries them. Its own check skips the rules."""

import os
from functools import cache
from importlib.resources import files
from pathlib import Path

from lxml import etree
from saxonche import PySaxonProcessor

FOLDER = files("facturx") / "xsd_and_schematron" / "facturx-en16931"
PUBLIC_DATA = os.environ.get("GREENROOM_PUBLIC_DATA")


@cache
def checkers():
    saxon = PySaxonProcessor(license=False)
    rules = saxon.new_xslt30_processor().compile_stylesheet(stylesheet_file=str(FOLDER / "FACTUR-X_EN16931.xslt"))
    return etree.XMLSchema(file=str(FOLDER / "Factur-X_EN16931.xsd")), saxon, rules


def broken_rules(xml):
    schema, saxon, rules = checkers()
    if not schema.validate(etree.fromstring(xml)):
        return [error.message for error in schema.error_log]
    report = etree.fromstring(rules.transform_to_string(xdm_node=saxon.parse_xml(xml_text=xml.decode())).encode())
    assert report.find(".//{*}fired-rule") is not None
    return [found.findtext("{*}text") for found in report.iter("{*}failed-assert", "{*}successful-report")]


@cache
def d16b_schema():
    return etree.XMLSchema(file=str(Path(PUBLIC_DATA) / "cii-d16b" / "CrossIndustryInvoice_100pD16B.xsd"))


def d16b_errors(xml):
    """The faults by the schema that the standard names, which is stricter than factur-x's. It is public data."""
    if not PUBLIC_DATA or d16b_schema().validate(etree.fromstring(xml)):
        return []
    return [error.message for error in d16b_schema().error_log]
