package workbook

// This file has the parts of a workbook that are always the same.

const (
	schemas     = "http://schemas.openxmlformats.org/"
	spreadsheet = schemas + "spreadsheetml/2006/main"
	relations   = schemas + "officeDocument/2006/relationships"
	partType    = "application/vnd.openxmlformats-officedocument.spreadsheetml."
)

const contentTypes = `<Types xmlns="` + schemas + `package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>
<Override PartName="/xl/workbook.xml" ContentType="` + partType + `sheet.main+xml"/>
<Override PartName="/xl/worksheets/sheet1.xml" ContentType="` + partType + `worksheet+xml"/>
<Override PartName="/xl/styles.xml" ContentType="` + partType + `styles+xml"/>
</Types>`

const packageRelations = `<Relationships xmlns="` + schemas + `package/2006/relationships">
<Relationship Id="rId1" Type="` + relations + `/officeDocument" Target="xl/workbook.xml"/>
</Relationships>`

const book = `<workbook xmlns="` + spreadsheet + `" xmlns:r="` + relations + `">
<sheets><sheet name="Marks" sheetId="1" r:id="rId1"/></sheets>
</workbook>`

const bookRelations = `<Relationships xmlns="` + schemas + `package/2006/relationships">
<Relationship Id="rId1" Type="` + relations + `/worksheet" Target="worksheets/sheet1.xml"/>
<Relationship Id="rId2" Type="` + relations + `/styles" Target="styles.xml"/>
</Relationships>`

// The number format 49 is "text", under which a cell stays text when it is edited.
const styles = `<styleSheet xmlns="` + spreadsheet + `">
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>` +
	`<font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill>` +
	`<fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="3">
<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>
<xf numFmtId="49" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>
<xf numFmtId="49" fontId="1" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/>
</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`

// The indices of the two text styles in the cellXfs of styles.
const (
	plainStyle = 1
	boldStyle  = 2
)
