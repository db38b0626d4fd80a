/** An invented text in the markup that Word for Windows puts on the clipboard. */
export const wordClipboard = `<html xmlns:o="urn:schemas-microsoft-com:office:office"
xmlns:w="urn:schemas-microsoft-com:office:word" xmlns="http://www.w3.org/TR/REC-html40">
<head>
<meta name=Generator content="Microsoft Word 15">
<!--[if gte mso 9]><xml><w:WordDocument><w:View>Normal</w:View></w:WordDocument></xml><![endif]-->
<style>
<!--
 /* Style Definitions */
 p.MsoNormal, li.MsoNormal, div.MsoNormal
	{mso-style-parent:""; font-size:12.0pt; font-family:"Times New Roman",serif;}
span.Artref
	{mso-style-name:Art_ref; font-weight:bold;}
span.MsoFootnoteReference
	{vertical-align:super;}
span.msoIns
	{mso-style-type:export-only; text-decoration:underline; color:teal;}
@list l0:level1
	{mso-level-text:"%1\\)";}
-->
</style>
</head>
<body lang=EN-GB style='tab-interval:36.0pt'>
<!--StartFragment-->
<h2><a name="_Toc1">4<span style='mso-tab-count:1'>&nbsp;&nbsp;&nbsp; </span>Test beacons</a><o:p></o:p></h2>
<p class=MsoListParagraphCxSpFirst style='text-indent:-18.0pt;mso-list:l1 level2 lfo1'><![if !supportLists]><span
style='mso-list:Ignore'>4.1<span style='font:7.0pt "Times New Roman"'>&nbsp;&nbsp;&nbsp;
</span></span><![endif]>Under No.&nbsp;<span class=Artref>9.27</span> a beacon has <span
class=msoDel><del cite="mailto:BR" datetime="2024-01-01T10:00">five</del></span><span
class=msoIns><ins cite="mailto:BR" datetime="2024-01-01T10:00">seven</ins></span>
days<a style='mso-footnote-id:ftn1' href="#_ftn1" name="_ftnref1" title=""><span
class=MsoFootnoteReference><span style='mso-special-character:footnote'><![if !supportFootnotes]><span
class=MsoFootnoteReference>[1]</span><![endif]></span></span></a>.<span
style='mso-spacerun:yes'>&nbsp; </span>It is <a style='mso-comment-reference:BR_1'>tested</a><span
class=MsoCommentReference><![if !supportAnnotations]><a class=msocomanchor href="#_msocom_1">[BR1]</a><![endif]><span
style='mso-special-character:comment'>&nbsp;</span></span><span style='display:none;mso-hide:all'> unseen</span>:<o:p></o:p></p>
<p class=MsoListParagraphCxSpMiddle style='mso-list:l0 level1 lfo2'><![if !supportLists]><i><span
style='mso-list:Ignore'>a)<span style='font:7.0pt "Times New Roman"'>&nbsp; </span></span></i><![endif]>if
<span style='font-family:Symbol;mso-char-type:symbol'><span style='mso-char-type:symbol'>D</span></span><i>T</i>
<span style='font-family:Symbol'>&#61619;</span> 10<sup>3</sup>&nbsp;K;</p>
<p class=MsoListParagraphCxSpMiddle style='mso-list:l2 level1 lfo3'><![if !supportLists]><span
style='font-family:Symbol'><span style='mso-list:Ignore'>·<span style='font:7.0pt "Times New Roman"'>&nbsp;
</span></span></span><![endif]>by day;</p>
<p class=MsoListParagraphCxSpLast style='mso-list:l2 level2 lfo3'><![if !supportLists]><span
style='font-family:"Courier New"'><span style='mso-list:Ignore'>o<span>&nbsp; </span></span></span><![endif]>at noon;</p>
<p class=enumlev1>–<span style='mso-tab-count:1'>&nbsp;&nbsp; </span>by night.</p>
<p class=MsoNormal><o:p>&nbsp;</o:p></p>
<p class=MsoNormal><span class=msoDel><del>A paragraph that was deleted.</del></span><o:p></o:p></p>
<table class=MsoTableGrid border=1>
 <thead><tr style='mso-yfti-firstrow:yes'><td colspan=2 valign=top><p class=MsoNormal align=center style='text-align:center'>Band</p></td></tr></thead>
 <tr><td rowspan=2><p class=MsoNormal>Low</p></td><td><p class=MsoNormal>1</p></td></tr>
 <tr><td><p class=MsoNormal>2</p></td></tr>
 <![if !supportMisalignedColumns]><tr height=0><td width=9></td><td width=9></td></tr><![endif]>
</table>
<p class=MsoNormal><!--[if gte vml 1]><v:shape><v:imagedata src="file:///C:/Temp/clip_image001.png"/></v:shape><![endif]--><![if !vml]><img
width=20 src="file:///C:/Temp/clip_image002.png" alt="Mask"><![endif]></p>
<!--EndFragment-->
<div style='mso-element:footnote-list'><![if !supportFootnotes]><br clear=all>
<hr align=left size=1 width="33%"><![endif]>
<div style='mso-element:footnote' id=ftn1>
<p class=MsoFootnoteText><a style='mso-footnote-id:ftn1' href="#_ftnref1" name="_ftn1" title=""><span
class=MsoFootnoteReference><![if !supportFootnotes]>[1]<![endif]></span></a> Calendar days.<o:p></o:p></p>
</div></div>
<div style='mso-element:comment-list'><div style='mso-element:comment'><p class=MsoCommentText>Is it?</p></div></div>
</body></html>`;
