<w:sectPr>
<w:footerReference w:type="default" r:id="pageNumbers"/>
<w:pgSz w:w="<< wide >>" w:h="<< high >>"/>
<w:pgMar w:top="1000" w:right="1080" w:bottom="1100" w:left="1080" w:header="500" w:footer="500" w:gutter="0"/>
</w:sectPr></w:body>
