<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE file SYSTEM "bibxmlext.dtd">
<file>
<entry id="Benard"><article>
  <author>
    <name><first>Mark</first><last>Benard</last></name>
  </author>
  <title><C>S</C>chur indices and cyclic defect groups</title>
  <journal>Ann. of Math. (2)</journal>
  <year>1976</year>
  <volume>103</volume>
  <pages>283–304</pages>
</article></entry>
<entry id="BenardSchacher"><article>
  <author>
    <name><first>Mark</first><last>Benard</last></name>
    <name><first>Murray</first><last>Schacher</last></name>
  </author>
  <title>The <C>S</C>chur subgroup <C>II</C></title>
  <journal>J. Algebra</journal>
  <year>1972</year>
  <volume>22</volume>
  <pages>378–385</pages>
</article></entry>
<entry id="Herman"><misc>
  <author>
    <name><first>Allen</first><last>Herman</last></name>
  </author>
  <title>Schur indices in <C>GAP</C>: wedderga 4.6+</title>
  <howpublished>Preprint</howpublished>
</misc></entry>
<entry id="Janusz"><article>
  <author>
    <name><first>Gerald</first><last>Janusz</last></name>
  </author>
  <title>Generators for the <C>S</C>chur group of local and global number fields</title>
  <journal>Pacific J. Math.</journal>
  <year>1975</year>
  <volume>56</volume>
  <pages>525–546</pages>
</article></entry>
<entry id="IvanyosRonyaiSchicho"><article>
  <author>
    <name><first>Gábor</first><last>Ivanyos</last></name>
    <name><first>Lajos</first><last>Rónyai</last></name>
    <name><first>Josef</first><last>Schicho</last></name>
  </author>
  <title>Splitting full matrix algebras over algebraic number fields</title>
  <journal>J. Algebra</journal>
  <year>2012</year>
  <volume>354</volume>
</article></entry>
<entry id="NebeSteel"><article>
  <author>
    <name><first>Gabriele</first><last>Nebe</last></name>
    <name><first>Allan</first><last>Steel</last></name>
  </author>
  <title>Recognition of division algebras</title>
  <journal>J. Algebra</journal>
  <year>2009</year>
  <volume>322</volume>
</article></entry>
<entry id="RieseSchmid"><article>
  <author>
    <name><first>Udo</first><last>Riese</last></name>
    <name><first>Peter</first><last>Schmid</last></name>
  </author>
  <title>Schur indices and <C>S</C>chur groups, <C>II</C></title>
  <journal>J. Algebra</journal>
  <year>1996</year>
  <volume>182</volume>
  <pages>183–200</pages>
</article></entry>
<entry id="Unger"><article>
  <author>
    <name><first>William R.</first><last>Unger</last></name>
  </author>
  <title>Computing the character table of a finite group</title>
  <journal>J. Symbolic Comput.</journal>
  <year>2006</year>
  <volume>41</volume>
  <pages>847–862</pages>
</article></entry>
<entry id="Yamada"><book>
  <author>
    <name><first>Toshihiko</first><last>Yamada</last></name>
  </author>
  <title>The <C>S</C>chur subgroup of the <C>B</C>rauer group</title>
  <publisher>Springer-Verlag</publisher>
  <year>1974</year>
</book></entry>
</file>
