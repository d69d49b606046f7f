//! The XMP metadata by which programs know a Factur-X invoice.
//!
//! krilla takes no metadata but its own, so this edits the file that it has written. That file ends
//! with the metadata, which is not compressed, the catalog, and a plain table of where objects start.

pub const FILE_NAME: &str = "factur-x.xml";
const NAMESPACE: &str = "urn:factur-x:pdfa:CrossIndustryDocument:invoice:1p0#";

/// The name, the value and the description of each property.
const PROPERTIES: [(&str, &str, &str); 4] = [
    ("DocumentType", "INVOICE", "The kind of document"),
    ("DocumentFileName", FILE_NAME, "The name of the attached XML"),
    ("Version", "1.0", "The version of Factur-X"),
    ("ConformanceLevel", "EN 16931", "The profile of the attached XML"),
];

/// A PDF/A file of krilla's with the metadata added, or `None` if it is not laid out as expected.
pub fn with_metadata(pdf: &[u8]) -> Option<Vec<u8>> {
    let packet = rfind(pdf, "<?xpacket begin")?;
    let length_at = rfind(&pdf[..packet], "/Length ")? + "/Length ".len();
    // All from there on is text.
    let (head, tail) = pdf.split_at(length_at);
    let tail = str::from_utf8(tail).ok()?;
    let (objects, table) = tail.rsplit_once("\nxref\n")?;

    let (length, rest) = objects.split_at(objects.find(|c: char| !c.is_ascii_digit())?);
    let extended = with_properties(rest)?;
    let length = length.parse::<usize>().ok()? + extended.len() - rest.len();
    let new_objects = format!("{length}{extended}");

    let table = with_objects_moved(table, length_at, new_objects.len() - objects.len())?;
    Some([head, new_objects.as_bytes(), b"\nxref\n", table.as_bytes()].concat())
}

fn rfind(bytes: &[u8], text: &str) -> Option<usize> {
    bytes.windows(text.len()).rposition(|window| window == text.as_bytes())
}

/// Adds the properties to XMP, and their schema to the list in which PDF/A wants it declared.
fn with_properties(xmp: &str) -> Option<String> {
    let mut values = String::new();
    let mut declarations = String::new();
    for (name, value, description) in PROPERTIES {
        values += &format!("<fx:{name}>{value}</fx:{name}>");
        declarations += &format!(
            "<rdf:li rdf:parseType=\"Resource\">\
             <pdfaProperty:name>{name}</pdfaProperty:name>\
             <pdfaProperty:valueType>Text</pdfaProperty:valueType>\
             <pdfaProperty:category>external</pdfaProperty:category>\
             <pdfaProperty:description>{description}</pdfaProperty:description>\
             </rdf:li>"
        );
    }
    let schema = format!(
        "<rdf:li rdf:parseType=\"Resource\">\
         <pdfaSchema:schema>Factur-X PDFA Extension Schema</pdfaSchema:schema>\
         <pdfaSchema:namespaceURI>{NAMESPACE}</pdfaSchema:namespaceURI>\
         <pdfaSchema:prefix>fx</pdfaSchema:prefix>\
         <pdfaSchema:property><rdf:Seq>{declarations}</rdf:Seq></pdfaSchema:property>\
         </rdf:li>"
    );
    let description = format!(
        "<rdf:Description rdf:about=\"\" xmlns:fx=\"{NAMESPACE}\">{values}</rdf:Description>"
    );
    let mut xmp = xmp.to_owned();
    xmp.insert_str(xmp.rfind("</rdf:Bag></pdfaExtension:schemas>")?, &schema);
    xmp.insert_str(xmp.rfind("</rdf:RDF>")?, &description);
    Some(xmp)
}

/// The cross-reference table and the trailer, once all that lies beyond `edit` has moved `by` bytes.
fn with_objects_moved(table: &str, edit: usize, by: usize) -> Option<String> {
    let (entries, trailer) = table.split_once("trailer")?;
    let mut moved = String::new();
    for entry in entries.split_inclusive('\n') {
        // An object's entry is its offset in ten digits, its generation, and "n".
        if entry.trim_end().ends_with('n') {
            let (offset, rest) = entry.split_once(' ')?;
            let offset: usize = offset.parse().ok()?;
            let offset = if offset > edit { offset + by } else { offset };
            moved += &format!("{offset:010} {rest}");
        } else {
            moved += entry;
        }
    }
    let (dictionary, end) = trailer.rsplit_once("startxref\n")?;
    let (start, end) = end.split_once('\n')?;
    let start = start.parse::<usize>().ok()? + by;
    Some(format!("{moved}trailer{dictionary}startxref\n{start}\n{end}"))
}
