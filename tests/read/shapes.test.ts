import { expect, test } from "vitest";
import { fileOf, reading, setsOf } from "./reading";

const usual = { A: "p q", B: "q r" };

// What it is, the text, its shape, and its sets if they are not the usual ones.
const detected = [
  ["0 and 1", "id,A,B\np,1,0\nq,1,1\nr,0,1", "matrix"],
  ["1.0 and 0.0", "id,A,B\np,1.0,0.0\nq,1.0,1.0\nr,0.0,1.0", "matrix"],
  ["decimal commas", "id;A;B\np;1,0;0,0\nq;1,0;1,0\nr;0,0;1,0", "matrix"],
  ["Y and N", "who,A,B\np,Y,N\nq,Y,Y\nr,N,Y", "matrix"],
  ["ones and blanks", "who,A,B\np,1,\nq,1,1\nr,,1", "matrix"],
  ["check marks", "who,A,B\np,✓,\nq,✓,✓\nr,,✓", "matrix"],
  ["ticks in rows that end early", "who,A,B\np,x\nq,x,x\nr,,x", "matrix"],
  ["an empty corner", ",A,B\np,1,0\nq,1,1\nr,0,1", "matrix"],
  ["names in the last column", "A,B,who\n1,0,p\n1,1,q\n0,1,r", "matrix"],
  ["an attribute before the names", "kind,who,A,B\nu,p,1,0\nu,q,1,1\nv,r,0,1", "matrix"],
  ["a group attribute", "name,group,A,B\np,u,1,0\nq,u,1,1\nr,v,0,1", "matrix"],
  ["pandas' index", ",name,A,B\n0,p,1,0\n1,q,1,1\n2,r,0,1", "matrix"],
  ["R's write.table", '"A" "B"\n"p" TRUE FALSE\n"q" TRUE TRUE\n"r" FALSE TRUE', "matrix"],
  ["R's short header below export details", "Exported\t2024\n\nA\tB\np\t1\t0\nq\t1\t1\nr\t0\t1", "matrix"],
  ["comments below the header", "id,A,B\n# made up\n# by a test\np,1,0\nq,1,1\nr,0,1", "matrix"],
  ["REDCap's words", "id,A,B\np,Checked,Unchecked\nq,Checked,Checked\nr,Unchecked,Checked", "matrix"],
  [
    "selected or not",
    "id,A,B\np,Selected,Not selected\nq,Selected,Selected\nr,Not selected,Selected",
    "matrix",
  ],
  ["ticks that repeat the header", "Respondent,A,B\np,A,\nq,A,B\nr,,B", "matrix"],
  ["spaces", "id  A  B\np   1  0\nq   1  1\nr   0  1", "matrix"],
  ["Markdown", "| id | A | B |\n|---|:-:|:-:|\n| p | x | |\n| q | x | x |\n| r | | x |", "matrix"],
  ["a totals row", "id,A,B\np,1,0\nq,1,1\nr,0,1\nTotal,2,2", "matrix"],
  ["a total column", "id,A,B,Total\np,1,0,1\nq,1,1,2\nr,0,1,1", "matrix"],
  ["a footnote", "id,A,B\np,1,0\nq,1,1\nr,0,1\n\nSource: a survey", "matrix"],
  ["amounts", "taxon,A,B\np,12,0\nq,3,7\nr,0,40", "matrix"],
  ["a company called Total", "id,A,B\np,1,0\nq,1,1\nTotal,0,1", "matrix", { A: "p q", B: "q Total" }],
  ["numbers for ids", "id,A,B\n0,1,0\n1,1,1", "matrix", { A: "0 1", B: "1" }],
  ["years for sets", "name,2020,2021\np,1,0\nq,1,1", "matrix", { 2020: "p q", 2021: "q" }],
  ["sets called x and y", "who,x,y\np,1,0\nq,1,1", "matrix", { x: "p q", y: "q" }],
  [
    "yes and dashes apart from the flags",
    "id,vetted,town,A,B\np,yes,Oslo,1,0\nq,-,Rome,1,1\nr,yes,Bern,0,1",
    "matrix",
  ],
  [
    "a remark that is always checked",
    "id,A,B,Remarks\np,1,0,checked\nq,1,1,checked\nr,0,1,checked",
    "matrix",
  ],
  ["a column of placeholders", "NONE,id,A,B\nNONE,p,4,0\nNONE,q,2,9\nNONE,r,0,3", "matrix"],
  ["an infinite amount", "id,A,B\np,Inf,0\nq,2.5,-Inf\nr,0,3", "matrix"],
  ["a last column of names without a header", "n,A,B,\n7,1,0,p\n3,1,1,q\n5,0,1,r", "matrix"],
  ["lists that each have their scores", "A,A_p,B,B_p\np,0.01,q,0.02\nq,0.03,r,0.04", "columns"],
  ["named lines that a spreadsheet padded", "Our clubs,\n,\nA: p, q\nB:\u00A0q, r\n,", "lines"],
  ["a class to predict", "id,label,A,B\np,0,1,0\nq,1,1,1\nr,1,0,1", "matrix"],
  ["a single set", ",A\np,1\nq,0\nr,1", "matrix", { A: "p r" }],
  ["a set without ticks", "name,A,B\np,x,\nq,x,", "matrix", { A: "p q", B: "" }],
  ["no names", "A,B\n1,0\n1,1", "matrix", { A: ["Row 1", "Row 2"], B: ["Row 2"] }],
  ["no header", "p,1,0\nq,1,1\nr,0,1", "matrix", { "Column 2": "p q", "Column 3": "q r" }],
  [
    "a tibble",
    "# A tibble: 3 × 3\n  id    A     B\n  <chr> <lgl> <lgl>\n1 p     TRUE  FALSE\n2 q     TRUE  TRUE\n3 r     FALSE TRUE",
    "matrix",
  ],
  [
    "quantities that were filtered",
    "id,A Quantity,B Quantity\np,4.5,Filtered\nq,2.5,7.5\nr,Filtered,3.5",
    "matrix",
    { "A Quantity": "p q", "B Quantity": "q r" },
  ],
  [
    "a first sample that lacks no row",
    "otu,S1,S2,S3\np,4,0,2\nq,7,3,0\nr,9,5,0",
    "matrix",
    { S1: "p q r", S2: "q r", S3: "p" },
  ],
  [
    "a flag that the total leaves out",
    "id,novel,A,B,C,sum\np,1,4,0,0,4\nq,0,2,3,0,5\nr,1,0,7,2,9",
    "matrix",
    { ...usual, C: "r" },
  ],
  [
    "a set called like an id amid amounts",
    "id,A,B,C-Id,D,E\np,4,0,2,0,3\nq,2,3,0,0,0\nr,0,7,0,5,0",
    "matrix",
    { ...usual, "C-Id": "p", D: "r", E: "p" },
  ],
  [
    "numbers, of which a cell may hold two",
    "file\tA\tB\tC\np\t99.5\t.\t9.5;8.5\nq\t98.5\t97.5\t.\nr\t.\t96.5\t7.5;6.5",
    "matrix",
    { ...usual, C: "p r" },
  ],
  [
    "two numbered clusters",
    "cluster,gene,score\n0,p,2.5\n0,q,1.5\n1,q,3.5\n1,r,0.5",
    "pairs",
    { 0: "p q", 1: "q r" },
  ],
  [
    "commas in the names of terms",
    'Pathways,Molecules\n"Splicing, late","p,q"\nB,"q,r"\n"Growth, early, slow",r',
    "cells",
    { "Splicing, late": "p q", B: "q r", "Growth, early, slow": "r" },
  ],
  ["amounts, their total and a score", "word,A,B,total,idf\np,5,0,5,0.7\nq,2,4,6,0\nr,0,3,3,0.7", "matrix"],
  ["stars for no gene", "id\tA\tB\np\tsp|G1\t*\nq\tsp|G2\tsp|G4\nr\t*\tsp|G3", "matrix"],
  [
    "ids with a database's tag",
    "set,element\nA,sp|p\nA,sp|q\nB,sp|q\nB,tr|r",
    "pairs",
    { A: "sp|p sp|q", B: "sp|q tr|r" },
  ],
  ["a rank beside the lists", "Rank,A,B\n1.0,p,q\n2.0,q,r", "columns"],
  [
    "a footnote below the longest list",
    'A,B,C\np,q,p\nq,r,\ns,,\n,,\n"* up, or down",,',
    "columns",
    { A: "p q s", B: "q r", C: "p" },
  ],
  [
    "authors as in a sentence",
    'paper,authors\nA,"p a, q b and r c"\nB,q b and r c',
    "cells",
    { A: ["p a", "q b", "r c"], B: ["q b", "r c"] },
  ],
  ["tags in angle brackets", "id,tags\np,<A>\nq,<A><B>\nr,<B>", "cells"],
  [
    "records in a cell",
    `title,genres\np,"[{'id': 1, 'name': 'A'}]"\nq,"[{'id': 1, 'name': 'A'}, {'id': 2, 'name': 'B'}]"\nr,"[{'id': 2, 'name': 'B'}]"`,
    "cells",
  ],
  ["a second list that describes the row", 'id,artist,tags\np,"u,v",A\nq,"v,w","A,B"\nr,u,B', "cells"],
  ["an author who does not name the row", "bookId,author,genres\np,u,A\nq,u,A|B\nr,v,B", "cells"],
  ["a word for elements before the last", "Term,Levels,Genes Found\nA,4;6,p;q\nB,4;5,q;r", "cells"],
  [
    "sizes of regions and of their lists",
    "Intersections,Degree,Overlap,Elements\nA,1,2,p;q\nB,1,2,q;r\nA & B,2,1,q",
    "cells",
  ],
  ["lists in brackets, with semicolons", "title,tags\np,[A]\nq,[A;B]\nr,[B]", "cells"],
  ["a weight that is always 1", "gene,line,weight\np,A,1.0\nq,A,1.0\nq,B,1.0\nr,B,1.0", "pairs"],
  ["lists padded with dashes", "A,B\np,q\nq,r\ns,-\nt,-", "columns", { A: "p q s t", B: "q r" }],
  ["lists padded with None", "A,B\np,q\nq,r\ns,None", "columns", { A: "p q s", B: "q r" }],
  ["NumPy's lists", "title,genres\np,['A']\nq,['A' 'B']\nr,['B']", "cells"],
  [
    "Python's tuples and frozen sets",
    `title,genres\np,"('A',)"\nq,"frozenset({'A', 'B'})"\nr,"('B',)"`,
    "cells",
  ],
  ["SharePoint's lists", "title,tags\np,A\nq,A;#B\nr,B", "cells"],
  [
    "authors as in APA style",
    'paper,authors\nA,"Ng, A., Li, C., & Roy, B."\nB,"Roy, B."',
    "cells",
    { A: ["Ng, A.", "Li, C.", "Roy, B."], B: ["Roy, B."] },
  ],
  ["GMT with its source", "A,custom,G1,G2\nB,custom,G2,G3,G4", "gmt", { A: "G1 G2", B: "G2 G3 G4" }],
  ["GMT with its sizes", "A\t2\tp\tq\nB\t3\tq\tr\ts", "gmt", { A: "p q", B: "q r s" }],
  ["lists of one length", "A,B\np,q\nq,r", "columns"],
  ["lists without padding", "A,B,C\np,q,p\nq,r\ns\nt", "columns", { A: "p q s t", B: "q r", C: "p" }],
  ["a longer list last", "A,B,C\np,q,p\n,r,q\n,,s", "columns", { A: "p", B: "q r", C: "p q s" }],
  [
    "lists padded with NA",
    '"","A","B"\n"1","p","q"\n"2","q",NA\n"3","r",NA',
    "columns",
    { A: "p q r", B: "q" },
  ],
  ["Namibia", "A,B\nNA,ZA\nZA,BW", "columns", { A: "NA ZA", B: "BW ZA" }],
  ["lists of small numbers", "A,B,C\n1,2,1\n2,3,\n3,,", "columns", { A: "1 2 3", B: "2 3", C: "1" }],
  ["lists of letters", "A,B,C\nx,y,x\ny,z,\nw,,", "columns", { A: "w x y", B: "y z", C: "x" }],
  ["lists of x and y", "A,B\nx,y\ny,z", "columns", { A: "x y", B: "y z" }],
  ["lists under Set 1", "Set 1,Set 2\np,q\nq,r", "columns", { "Set 1": "p q", "Set 2": "q r" }],
  [
    "lists of names with commas",
    'A,B\n"Ng, Al","Roy, Bo"\n"Roy, Bo",',
    "columns",
    { A: ["Ng, Al", "Roy, Bo"], B: ["Roy, Bo"] },
  ],
  ["a list with a repeat", "A,B\np,q\nq,r\np,\ns,", "columns", { A: "p q s", B: "q r" }],
  ["an empty list", "A,B,C\np,,q\nq,,", "columns", { A: "p q", B: "", C: "q" }],
  ["a title with commas", "Members, by club\nA,B,C\np,q,r\nq,,", "columns", { A: "p q", B: "q", C: "r" }],
  ["GMX", "A\tB\nna\tna\np\tq\nq\tr", "columns"],
  ["set and element", "set,element\nA,p\nA,q\nB,q\nB,r", "pairs"],
  ["a header with spaces", "set, element\nA,p\nA,q\nB,q\nB,r", "pairs"],
  ["a title wider than the table", "Members, by club, 2024\n\nset,element\nA,p\nA,q\nB,q\nB,r", "pairs"],
  ["element and set", "gene_id,pathway\np,A\nq,A\nq,B\nr,B", "pairs"],
  ["pairs without a header", "A,p\nA,q\nB,q\nB,r", "pairs"],
  ["a first set of one", "C,s\nA,p\nA,q\nB,q\nB,r", "pairs", { ...usual, C: "s" }],
  ["an unknown header", "shop,ware\nA,p\nA,q\nB,q\nB,r", "pairs"],
  ["pairs with a score", "gene,score,term\np,0.5,A\nq,0.7,A\nq,0.1,B\nr,0.2,B", "pairs"],
  ["a melted matrix", "element,set,member\np,A,1\np,B,0\nq,A,1\nq,B,1\nr,A,0\nr,B,1", "pairs"],
  ["elements 0 and 1", "set,element\nA,0\nA,1\nB,1", "pairs", { A: "0 1", B: "1" }],
  ["an edge list", "# Made-up links\n10 7\n10 8\n11 8", "pairs", { 10: "7 8", 11: "8" }],
  ["ids with colons", "GO:1,p\nGO:1,q\nGO:2,q", "pairs", { "GO:1": "p q", "GO:2": "q" }],
  ["an ampersand in a name", "R&D,12\nR&D,13\nSales,13", "pairs", { "R&D": "12 13", Sales: "13" }],
  [
    "authors in pairs",
    'paper,author\nA,"Ng, Al"\nA,"Roy, Bo"\nB,"Ng, Al"',
    "pairs",
    { A: ["Ng, Al", "Roy, Bo"], B: ["Ng, Al"] },
  ],
  ["members in a cell", "set,members\nA,p;q\nB,q;r", "cells"],
  ["commas in a cell", 'title,year,tags\np,1999,A\nq,2001,"A, B"\nr,2001,B', "cells"],
  ["commas in a cell, between semicolons", "title;tags\np;A\nq;A,B\nr;B", "cells"],
  ["people's answers", "person,likes\np,A\nq,A;B\nr,B", "cells"],
  ["Python's lists", `title,genres\np,['A']\nq,"['A', 'B']"\nr,['B']\ns,[]`, "cells"],
  ["BibTeX's authors", "paper,authors\nA,p and q\nB,q and r", "cells"],
  ["lists under an unknown header", "shop,wares\nA,p|q\nB,q|r", "cells"],
  ["lists without a header", "A\tp, q\nB\tq, r\nC\tr", "cells", { ...usual, C: "r" }],
  ["a year before the paper", "year\tpaper\tauthors\n1994\tA\tp;q\n1994\tB\tq;r", "cells"],
  ["a title with a comma", 'movieId,title,genres\np,"One, The",A\nq,Two,A|B\nr,Three,B', "cells"],
  ["a form's timestamps", 'Timestamp,Pick some\np,A\nq,"A, B"\nr,B', "cells"],
  ["a form's question", "ID,What do you cook?\np,A;\nq,A;B;\nr,B;", "cells"],
  ["a form with a consent column", "Timestamp,Agree,Which ones?\np,yes,A\nq,yes,A;B\nr,yes,B", "cells"],
  ["a word for sets inside the header", "ResponseId,LanguageWorkedWith\np,A\nq,A;B\nr,B", "cells"],
  ["R's lists", 'title,genres\np,A\nq,"c(""A"", ""B"")"\nr,B', "cells"],
  ["slashes with spaces", "title,genres\np,A\nq,A / B\nr,B", "cells"],
  ["ideographic commas", "title,genres\np,A\nq,A、B\nr,B", "cells"],
  ["fgsea's leading edge", "pathway,pval,leadingEdge\nA,0.01,p;q\nB,0.02,q;r", "cells"],
  [
    "numbered lists beside all",
    "Gene,Up1,Up2\np,p,q\nq,q,\nr,,",
    "columns",
    { Gene: "p q r", Up1: "p q", Up2: "q" },
  ],
  ["elements with numbers", "team,e1,e2\nB,e2,e3", "lines", { team: "e1 e2", B: "e2 e3" }],
  ["two lines of small numbers", "A,5,0,10,6\nB,9,1,0", "lines", { A: "5 0 10 6", B: "9 1 0" }],
  [
    "lines of x and y",
    "A,x,e,z\nB,x,y,a\nC,x,d,b\nD,d,x,a",
    "lines",
    { A: "x e z", B: "x y a", C: "x d b", D: "d x a" },
  ],
  [
    "lines that repeat the first by chance",
    "A,p,q,s\nB,p,r,s\nC,p,s",
    "lines",
    { A: "p q s", B: "p r s", C: "p s" },
  ],
  [
    "one long line among even ones",
    "A,p,q,r\nB,q,r,s\nC,r,s,p\nD,s,p,q\nE,q,p,s\nF,p,q,r,s",
    "lines",
    { A: "p q r", B: "q r s", C: "r s p", D: "s p q", E: "q p s", F: "p q r s" },
  ],
  ["numbered sets", "Person,Club 1,Club 2\np,A,\nq,A,B\nr,B,", "lines"],
  ["numbered columns of an unknown kind", "name,type1,type2\np,A,\nq,A,B\nr,,B", "lines"],
  ["numbered elements", "paper,author_1,author_2\nA,p,q\nB,q,r", "lines"],
  ["tags that are not quoted", "title,tags\np,A\nq,A,B\nr,B", "lines"],
  ["uneven lines", "A\tp\nB\tp\tq\tr\nC\tq\ts", "lines", { A: "p", B: "p q r", C: "q s" }],
  ["even lines", "A,p,q\nB,q,r", "lines"],
  ["the longest line first", "A,p,q,r\nB,p,q\nC,r", "lines", { A: "p q r", B: "p q", C: "r" }],
  ["padded lines", "A,p,,\nB,p,q,r\nC,q,s,", "lines", { A: "p", B: "p q r", C: "q s" }],
  [
    "lines of small numbers",
    "c0\t1\t2\t3\nc1\t0\t2\nc2\t1\t4",
    "lines",
    { c0: "1 2 3", c1: "0 2", c2: "1 4" },
  ],
  ["InteractiVenn", "A:p,q;\nB:q,r", "lines"],
  ["InteractiVenn on one line", "A:p,q;B:q,r;", "lines"],
  ["typed lines", "A: p, q\nB: q, r", "lines"],
  ["sets in braces", "A = {p, q}\nB = {q, r}\nC = {}", "lines", { ...usual, C: "" }],
  ["R's assignments", 'A <- c("p", "q")\nB<-c("q","r")', "lines"],
  ["an arrow in a name", "A<-B = {p, q}\nC = {q, r}", "lines", { "A<-B": "p q", C: "q r" }],
  ["sets as Python prints them", "A: ['p', 'q']\nB: ['q', 'r']", "lines"],
  ["lists under headings", "A:\np\nq\n\nB:\nq\nr", "lines"],
  ["clusterProfiler's genes", "ID\tGeneRatio\tpvalue\tgeneID\nA\t2/9\t0.01\tp/q\nB\t2/9\t0.02\tq/r", "cells"],
  ["pairs of x and y", "source,target\nA,x\nA,y\nB,y", "pairs", { A: "x y", B: "y" }],
  ["JSON Lines", '{"name":"A","elems":["p","q"]}\n\n{"name":"B","elems":["q","r"]}\n', "json"],
  [
    "lists beside a remark",
    "A,B,Done\np,q,yes\nq,r,yes\ns,,yes",
    "columns",
    { A: "p q s", B: "q r", Done: "yes" },
  ],
  [
    "counts beside a remark",
    "region,count,Done\nA,3,yes\nB,5,yes\nA&B,2,yes",
    "counts",
    { A: "A A&B", B: "A&B B" },
  ],
  ["a semicolon in one pair", "set,element\nA,p;s\nA,q\nB,q\nB,r", "pairs", { A: "p;s q", B: "q r" }],
  ["GMT with na", "A\tna\tp\tq\nB\tna\tq\tr", "gmt"],
  ["GMT without descriptions", "A\t\tp\tq\nB\t\tq\tr", "gmt"],
  ["GMT with prose", "A\tfirst, and best\tp\tq\nB\tthe second one\tq\tr", "gmt"],
  ["one list", "p\nq\nr", "list", { data: "p q r" }],
  ["a list under a header", "Gene\np\nq", "list", { data: "p q" }],
  [
    "a list of titles",
    "Up\nContender, The\nToy Story\nJaws",
    "list",
    { data: ["Up", "Contender, The", "Toy Story", "Jaws"] },
  ],
  ["a list with measurements", "gene,logFC,p\nq,1.5,0.01\nr,-2.25,0.2", "list", { data: "q r" }],
  ["a list of authors", "Ng, A.\nRoy, B.", "list", { data: ["Ng, A.", "Roy, B."] }],
  ["a list of places", "chr1:100-200\nchr2:5-9", "list", { data: "chr1:100-200 chr2:5-9" }],
  ["an object of lists", '{"A": ["p", "q"], "B": ["q", "r"]}', "json"],
  [
    "elements with sets",
    '[{"name":"p","sets":["A"]},{"name":"q","sets":["A","B"]},{"name":"r","sets":["B"]}]',
    "json",
  ],
  [
    "sets with elems",
    '[{"name":"A","elems":["p","q"]},{"name":"B","elems":[{"name":"q"},{"name":"r"}]}]',
    "json",
  ],
  ["wrapped sets", '{"title":"t","sets":{"A":["p","q"],"B":["q","r"]}}', "json"],
  [
    "MSigDB's JSON",
    '{"A":{"pmid":"1","geneSymbols":["p","q"]},"B":{"pmid":"2","geneSymbols":["q","r"]}}',
    "json",
  ],
  ["pandas' JSON", '{"A":{"p":1,"q":1,"r":0},"B":{"p":0,"q":1,"r":1}}', "json"],
  ["numbers as typed", '{"A": [7, 7.0, 1e3, "007"]}', "json", { A: "007 1e3 7 7.0" }],
  ["a repeated key", '{"A": ["p"], "A": ["q"]}', "json", { A: "p", "A (2)": "q" }],
  [
    "sets named like fields",
    '{"sets": ["p"], "incidences": ["q"], "__proto__": []}',
    "json",
    Object.fromEntries([
      ["sets", "p"],
      ["incidences", "q"],
      ["__proto__", ""],
    ]),
  ],
  [
    "flat records",
    '[{"id":"p","A":true,"B":false},{"id":"q","A":true,"B":true},{"id":"r","B":true}]',
    "matrix",
  ],
  [
    "HIF",
    '{"incidences":[{"edge":"A","node":1},{"edge":2,"node":1}],"edges":[{"edge":"C"}]}',
    "hif",
    { A: "1", 2: "1", C: "" },
  ],
];

test.each(detected)("detects %s", async (_, text, shape, sets = usual) => {
  const result = await reading(text);
  expect({ shape: result.shape, sets: result.sets }).toEqual({ shape, sets: setsOf(sets) });
});

test.each(detected)("reads %s the same when its shape is given", async (_, text, shape, sets = usual) => {
  if (text.includes("member\n"))
    return expect((await reading(text, { shape })).sizes).toEqual({ A: 3, B: 3 });
  expect((await reading(text, { shape })).sets).toEqual(setsOf(sets));
});

test.each([
  ["no header", "A,10\nB,5\nA&B,2"],
  ["the count first", "n\tregion\n10\tA\n5\tB\n2\tB & A"],
  ["no intersection", "A,12\nB,7"],
  ["equals signs", "A = 10\nB = 5\nA&B = 2"],
  ["another separator", "sets,size\nA,10\nB,5\nA+B,2"],
  ["UpSetR's expression", "A=10, B=5, A&B=2"],
  ["a pivot table's header", 'Row Labels,Count of Customer\nA,10\nB,5\n"A, B",2'],
  ["a repeated region", "A,10\nB,5\nA&B,1\nB&A,1"],
  ["decimals and exponents", "sets,count\nA,1e1\nB,5.0\nA∩B,2"],
  ["a row of flags per region", "A,B,Freq\n1,0,10\n0,1,5\n1,1,2"],
  ["eulerr's JSON", '{"A": 10, "B": 5, "A&B": 2}'],
  ["venn.js's JSON", '[{"sets":["A"],"size":10},{"sets":["B"],"size":5},{"sets":["A","B"],"size":2}]'],
])("reads counts with %s", async (_, text) => {
  expect(await reading(text)).toMatchObject({ shape: "counts", sizes: { A: 12, B: 7 } });
});

test("counts that may be inclusive say so, and can be read that way", async () => {
  const text = 'A,"1,000"\nB,50\nC,9\nA&B,20\nA&C,3\nB&C,3\nA&B&C,3';
  expect((await reading(text)).notes).toContain("--inclusive-counts");
  expect((await reading(text, { inclusiveCounts: true })).sizes).toEqual({ A: 1000, B: 50, C: 9 });
});

test("each of several files is a set under its name, and an empty one is an empty set", async () => {
  const files = [fileOf("p\nq\n", "up/A.txt"), fileOf("q, r", "C:\\down\\B.csv"), fileOf("", "C.txt")];
  expect((await reading(files)).sets).toEqual(setsOf({ ...usual, C: "" }));
});

test("in several text files, a name with a comma stays whole", async () => {
  const files = [fileOf("Ng, Al\nRoy, Bo", "A.txt"), fileOf("Roy, Bo", "B.txt")];
  expect((await reading(files)).sets).toEqual({ A: ["Ng, Al", "Roy, Bo"], B: ["Roy, Bo"] });
});

test("files of different shapes share their elements", async () => {
  const { sets, elements } = await reading([
    fileOf("A\tx y\tp\tq", "a.gmt"),
    fileOf("id,B\nq,1\nr,1\np,0", "b.csv"),
  ]);
  expect(sets).toEqual(setsOf(usual));
  expect(elements).toEqual(["p", "q", "r"]);
});

test.each([
  ["sets", "set,element\nA,p\n,q\nB,q\n,r"],
  ["elements", "student,course\np,A\nq,A\n,B\nr,B"],
  ["elements beside a remark", "student,course,Done\np,A,yes\nq,A,yes\n,B,yes\nr,B,yes"],
  ["sets under an unknown header", "shop,ware\nA,p\n,q\nB,q\n,r"],
  ["sets without a header", "A,p\n,q\nB,q\n,r"],
])("merged cells of %s name every pair in their run", async (_, text) => {
  const { sets, notes } = await reading(text);
  expect(sets).toEqual(setsOf(usual));
  expect(notes).toContain("the name above it");
});

test.each([
  ["the shape is given", "set,element\nA,p\n,q\nB,r\n,s", { shape: "pairs" }, { A: "p", B: "r" }],
  ["a set is written twice", "set,element\nA,p\n,q\nA,r\n,s", {}, { A: "p r" }],
  ["they are on the right", "gene,pathway\np,A\nq,\nr,B\ns,", {}, { A: "p", B: "r" }],
  ["lists are aligned", "A,B\np,p\n,q\nr,r", {}, { A: "p r", B: "p q r" }],
])("blanks stay blank where %s", async (_, text, options, sets) => {
  expect((await reading(text, options)).sets).toEqual(setsOf(sets));
});

test("many titles that list a few names are elements, whatever the header", async () => {
  const rows = Array.from({ length: 30 }, (_, row) => `t${row},${["A", "A|B", "B"][row % 3]}`);
  expect((await reading(["title,listed_in", ...rows].join("\n"))).sizes).toEqual({ A: 20, B: 20 });
});

test("rows of a matrix with one name stay apart", async () => {
  const { elements, notes } = await reading("id,A,B\np,1,0\np,0,1");
  expect(elements).toEqual(["p", "p"]);
  expect(notes).toContain("names repeat");
});

test.each([
  [{ transpose: true }, "set,p,q,r\nA,1,1,0\nB,0,1,1"],
  [{ setColumn: ["A", "4"] }, "id,A,alive,B\np,1,1,0\nq,1,0,1\nr,0,1,1"],
  [{ setColumn: ["A", "B"] }, "id,A,B,C\np,5,0,1\nq,2,3,0\nr,0,9,1"],
  [{ setColumn: ["A", "B"] }, "A,C,B\np,s,q\nq,t,r"],
  [{ elementColumn: "code" }, "name,code,A,B\nu,p,1,0\nv,q,1,1\nw,r,0,1"],
  [{ setColumn: ["to"], elementColumn: "from" }, "day,from,to\n1,p,A\n1,q,A\n2,q,B\n2,r,B"],
  [{ setColumn: ["2"], elementColumn: "1", header: "no" }, "p,A\nq,A\nq,B\nr,B"],
  [{ setColumn: ["moods"] }, "title,genres,moods\np,u|v,A\nq,u,A|B\nr,v,B"],
  [{ listSeparator: "/" }, "set,members\nA,p/q\nB,q/r"],
  [{ listSeparator: " " }, "set,members\nA,p q\nB,q r"],
  [{ delimiter: "space", shape: "lines" }, "A p q\nB q r"],
  [{ skipRows: 1 }, "u,v\nA,B\np,q\nq,r"],
  [{ shape: "gmt" }, "A\tu\tp\tq\nB\tv\tq\tr"],
])("%j overrules the reader", async (options, text) => {
  expect((await reading(text, options)).sets).toEqual(setsOf(usual));
});

test.each([
  ["A,B\np,r\nq,s", "--shape pairs"],
  ["A,p\nA,q\nB,q", "--shape columns"],
  ["C,s\nA,p\nA,q", "--header yes"],
  ["paper,authors\nA,p;q\nB,q", "--transpose"],
  ["set,members\nA,p q\nB,q r", '--list-separator " "'],
  ["A\tu\tp\nB\tv\tp\tq", "--shape gmt"],
  ["title,tags\np,Drama|war\nq,drama", '"Drama" and "drama"'],
  ["My lists\n\nA,B\np,q\nq,", "--skip-rows 0"],
  ["id,A,B\np,1,0\nq,2,1\nr,0,1\ns,1,1", '"2" (line 3, column 2)'],
])("the note on %j gives %s", async (text, advice) => {
  expect((await reading(text)).notes).toContain(advice);
});

test.each([
  "id,A,B\np,1,0\nq,1,1",
  "set,element\nA,p\nB,p",
  "A,B\np,q\nq,",
  "title,tags\np,A|B",
  '{"A":["p"]}',
])("%j needs no note", async (text) => expect((await reading(text)).notes).toBe(""));

test.each(["0,1,2", "V1,V2,V3", "Item 1,Item 2,Item 3"])("the header %s is no basket", async (header) => {
  const rows = [
    "tea,jam,",
    "jam,rye,tea",
    "tea,,",
    "rye,tea,",
    "tea,jam,",
    "jam,tea,rye",
    "tea,rye,",
    "rye,,",
  ];
  const { shape, sizes } = await reading([header, ...rows].join("\n"));
  expect([shape, sizes]).toEqual(["baskets", { tea: 7, jam: 4, rye: 5 }]);
});

test("pairs are pairs even where each row is there twice", async () => {
  const pairs = Array.from({ length: 20 }, (_, at) => `k${100 + at};${at < 12 ? "Early" : "Late"}`);
  const { sizes } = await reading(["Locus;Wave", ...pairs.flatMap((pair) => [pair, pair])].join("\n"));
  expect(sizes).toEqual({ Early: 12, Late: 8 });
});

test.each([
  [
    "Day 1 Day 2 Day 10\t1\tp\nDay 1 Day 10\t1\tq\nDay 1\t2\tr\n\t\ts\nDay 10\t1\tt",
    { "Day 1": "p q r s", "Day 2": "p", "Day 10": "p q t" },
  ],
  ["A B C D\t1\tp\nA B\t1\tq\nC D\t1\tr\nC\t1\ts", { A: "p q", B: "p q", C: "p r s", D: "p r" }],
])("the regions of Ghent's Venn tool are split into whole names: %j", async (rows, sets) => {
  expect((await reading(`Names\ttotal\telements\n${rows}`)).sets).toEqual(setsOf(sets));
});

test("clusterProfiler's terms are the sets, whatever else it writes", async () => {
  const text =
    "category,ID,Description,GeneRatio,geneID\nu,A,Repair,1/9,p\nu,B,Growth,1/9,q\nv,C,Ageing,1/9,q";
  expect((await reading(text)).sets).toEqual(setsOf({ A: "p", B: "q", C: "q" }));
});

test.each([
  "p_val,pct.1,pct.2,p_val_adj,cluster,gene\n0,0.4,0,0,0,p\n0,0.6,0.1,0,0,q\n1e-9,0.7,0.2,1e-5,1,q\n0,0.3,0,0,2,r",
  "group,names,scores,pvals\n0,p,9.5,0\n0,q,8.5,0\n1,q,7.5,1e-9\n2,r,6.5,0",
])("numbered clusters are the sets of their marker genes: %j", async (text) => {
  expect((await reading(text)).sets).toEqual(setsOf({ 0: "p q", 1: "q", 2: "r" }));
});

test("baskets that start alike get no note of a header", async () => {
  const { shape, notes } = await reading("tea,jam\ntea,rye,egg\negg,jam\ntea,rye,jam\negg,jam\ntea,egg,jam");
  expect(shape).toBe("baskets");
  expect(notes).not.toContain("header");
});

test("two kinds of id beside numbers are not two lists", async () => {
  const { shape } = await reading(
    "probe,logFC,hugo,pvalue\nE1,1.5,AB3,0.01\nE2,-2.5,CD,0.02\nE3,3.5,EFG,0.03",
  );
  expect(shape).not.toBe("columns");
});

test("numbered names that stand below too are no header", async () => {
  expect((await reading("I1,I2,I3\ntea,I2\njam,I3,I1\ntea,I2,I1\nI2,tea\njam,I3")).sizes).toMatchObject({
    I1: 3,
  });
});

test("dates in one month are not split at their slashes", async () => {
  const { elements } = await reading('Timestamp,Which ones?\n3/1/2024 9:00:00,A\n3/2/2024 9:05:00,"A, B"');
  expect(elements).toEqual(["3/1/2024 9:00:00", "3/2/2024 9:05:00"]);
});

test("names above columns of numbers name rows, however few the rows", async () => {
  const samples = Array.from({ length: 30 }, (_, at) => `s${at}`);
  const row = (name, base) => [name, ...samples.map((_, at) => base + 7 * at)].join();
  const { elements } = await reading(
    [["#OTU_num", ...samples].join(), row("p", 10), row("q", 300), row("r", 24)].join("\n"),
  );
  expect(elements).toEqual(["p", "q", "r"]);
});

test("frequencies add up over the other columns of their table", async () => {
  const text = "A,B,town,Freq\nYes,No,u,4\nYes,Yes,u,2\nNo,Yes,u,1\nYes,No,v,6\nYes,Yes,v,0\nNo,Yes,v,4";
  expect((await reading(text)).sizes).toEqual({ A: 12, B: 7 });
});

test("a form's ratings are no sets beside its list of choices", async () => {
  const rows = Array.from({ length: 20 }, (_, at) => {
    const ratings = [0, 1, 2, 3].map((item) =>
      at === item * 3 || at === item + 12 ? "N/A" : 1 + ((at + item) % 5),
    );
    return [`u${at}`, ...ratings, ["A", "A;B", "B", "B"][at % 4]].join();
  });
  expect((await reading(["id,tea,jam,rye,egg,Which ones?", ...rows].join("\n"))).sizes).toEqual({
    A: 10,
    B: 15,
  });
});
