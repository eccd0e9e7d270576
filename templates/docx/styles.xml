<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<# `wide` is the width of the paper. Lengths are in twentieths of a point, and type sizes in half points. #>
<% macro style(id, name, paragraph="", letters="") %>
<w:style w:type="paragraph" w:styleId="<< id >>"><w:name w:val="<< name >>"/><w:basedOn w:val="Normal"/><w:qFormat/>
<w:pPr><< paragraph >></w:pPr><w:rPr><< letters >></w:rPr></w:style>
<% endmacro %>
<% macro border(side) %><w:<< side >> w:val="single" w:sz="4" w:space="4" w:color="000000"/><% endmacro %>
<% macro right_tab(leader="none") %><w:tabs><w:tab w:val="right" w:leader="<< leader >>" w:pos="<< wide - 2160 >>"/></w:tabs><% endmacro %>
<w:styles xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">
<w:docDefaults>
<w:rPrDefault><w:rPr><w:rFonts w:ascii="Times New Roman" w:hAnsi="Times New Roman" w:cs="Times New Roman"/><w:sz w:val="22"/><w:lang w:val="en-GB"/></w:rPr></w:rPrDefault>
<w:pPrDefault><w:pPr><w:spacing w:before="40" w:after="40"/></w:pPr></w:pPrDefault>
</w:docDefaults>
<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:qFormat/></w:style>
<< style("BodyText", "Body Text", '<w:spacing w:before="100" w:after="40"/>') >>
<< style("Compact", "Compact", "", '<w:sz w:val="20"/>') >>
<< style("Title", "Title", '<w:keepNext/><w:spacing w:after="100"/>', '<w:b/><w:sz w:val="32"/>') >>
<% for size in (26, 22, 22, 22) %>
<< style("Heading" ~ loop.index, "heading " ~ loop.index,
  '<w:keepNext/>' ~ right_tab() ~ '<w:spacing w:before="' ~ (260 if loop.first else 160) ~ '"/><w:outlineLvl w:val="' ~ loop.index0 ~ '"/>',
  ("<w:b/>" if loop.index < 3 else "<w:i/>") ~ '<w:sz w:val="' ~ size ~ '"/>') >>
<% endfor %>
<< style("Part", "Part", '<w:spacing w:before="140"/><w:ind w:left="480" w:hanging="480"/>') >>
<< style("Working", "Working", '<w:ind w:left="720" w:hanging="400"/>') >>
<< style("Answers", "Answers", "<w:keepLines/><w:pBdr>" ~ border("top") ~ border("left") ~ border("bottom") ~ border("right") ~ "</w:pBdr>") >>
<< style("Picture", "Picture", '<w:spacing w:before="100" w:after="60"/><w:jc w:val="center"/>') >>
<< style("Caption", "caption", '<w:jc w:val="center"/>', '<w:i/><w:sz w:val="20"/>') >>
<< style("Running", "Running", right_tab()) >>
<< style("Scheme", "Scheme", right_tab("dot")) >>
<< style("Instructions", "Instructions", "", "<w:i/>") >>
<< style("Footer", "footer", '<w:jc w:val="center"/>') >>
<w:style w:type="table" w:default="1" w:styleId="Table"><w:name w:val="Table"/>
<w:tblPr><w:jc w:val="center"/><w:tblBorders><< border("top") >><< border("bottom") >></w:tblBorders>
<w:tblCellMar><w:left w:w="80" w:type="dxa"/><w:right w:w="80" w:type="dxa"/></w:tblCellMar></w:tblPr>
<w:tblStylePr w:type="firstRow"><w:tcPr><w:tcBorders><< border("bottom") >></w:tcBorders></w:tcPr></w:tblStylePr>
</w:style>
</w:styles>
