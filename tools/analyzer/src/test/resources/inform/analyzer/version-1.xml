<?xml version="1.0" encoding="UTF-8"?>
<inform-story-file version="1.0" content-creator="Inform" content-creator-version="6.45">
<story-file-prefix>BQAAAQVEBUUFOwEKA1gFOQAAMjYxMjIwAEICWZqJAAAAAAAAAAAAAAAAAAAAAAU4AAAAAAAAAQIAAAAANi40NQ==</story-file-prefix>
<story-file-section><type>header</type><address>0</address><end-address>64</end-address></story-file-section>
<story-file-section><type>abbreviations table</type><address>64</address><end-address>258</end-address></story-file-section>
<story-file-section><type>header extension</type><address>258</address><end-address>266</end-address></story-file-section>
<story-file-section><type>property defaults</type><address>266</address><end-address>392</end-address></story-file-section>
<story-file-section><type>object tree</type><address>392</address><end-address>490</end-address></story-file-section>
<story-file-section><type>common properties</type><address>490</address><end-address>588</end-address></story-file-section>
<story-file-section><type>class numbers</type><address>588</address><end-address>600</end-address></story-file-section>
<story-file-section><type>identifier names</type><address>600</address><end-address>842</end-address></story-file-section>
<story-file-section><type>individual properties</type><address>842</address><end-address>856</end-address></story-file-section>
<story-file-section><type>global variables</type><address>856</address><end-address>1336</end-address></story-file-section>
<story-file-section><type>array space</type><address>1336</address><end-address>1337</end-address></story-file-section>
<story-file-section><type>adjectives table</type><address>1337</address><end-address>1339</end-address></story-file-section>
<story-file-section><type>dictionary</type><address>1339</address><end-address>1346</end-address></story-file-section>
<story-file-section><type>zero padding</type><address>1346</address><end-address>1348</end-address></story-file-section>
<story-file-section><type>code area</type><address>1348</address><end-address>2312</end-address></story-file-section>
<story-file-section><type>strings area</type><address>2312</address><end-address>2404</end-address></story-file-section>
<story-file-section><type>zero padding</type><address>2404</address><end-address>2560</end-address></story-file-section>
<source index="0"><given-path>lamp.inf</given-path><resolved-path>/games/lamp.inf</resolved-path><language>Inform 6</language></source>
<constant><identifier>true</identifier><value>1</value></constant>
<constant><identifier>false</identifier><value>0</value></constant>
<object><identifier>nothing</identifier><value>0</value></object>
<property><identifier>name</identifier><value>1</value></property>
<property><identifier>create</identifier><value>64</value></property>
<property><identifier>recreate</identifier><value>65</value></property>
<property><identifier>destroy</identifier><value>66</value></property>
<property><identifier>remaining</identifier><value>67</value></property>
<property><identifier>copy</identifier><value>68</value></property>
<property><identifier>call</identifier><value>69</value></property>
<property><identifier>print</identifier><value>70</value></property>
<property><identifier>print_to_array</identifier><value>71</value></property>
<constant><identifier>TARGET_ZCODE</identifier><value>0</value></constant>
<constant><identifier>WORDSIZE</identifier><value>2</value></constant>
<constant><identifier>DICT_ENTRY_BYTES</identifier><value>9</value></constant>
<constant><identifier>DICT_WORD_SIZE</identifier><value>6</value></constant>
<constant><identifier>NUM_ATTR_BYTES</identifier><value>6</value></constant>
<global-variable><identifier>temp_global</identifier><address>1334</address></global-variable>
<global-variable><identifier>temp__global2</identifier><address>1332</address></global-variable>
<global-variable><identifier>temp__global3</identifier><address>1330</address></global-variable>
<global-variable><identifier>temp__global4</identifier><address>1328</address></global-variable>
<global-variable><identifier>self</identifier><address>1326</address></global-variable>
<global-variable><identifier>sender</identifier><address>1324</address></global-variable>
<global-variable><identifier>sw__var</identifier><address>1322</address></global-variable>
<global-variable><identifier>sys__glob0</identifier><address>856</address></global-variable>
<global-variable><identifier>sys__glob1</identifier><address>858</address></global-variable>
<global-variable><identifier>sys__glob2</identifier><address>860</address></global-variable>
<constant><identifier>Grammar__Version</identifier><value>1</value></constant>
<constant><identifier>Grammar_Meta__Value</identifier><value>0</value></constant>
<constant><identifier>SPARE_SIZE</identifier><value>2</value><source-code-location><file-index>0</file-index><file-position>10</file-position><line>1</line><character>10</character><end-file-position>24</end-file-position><end-line>1</end-line><end-character>24</end-character></source-code-location></constant>
<property><identifier>light</identifier><value>72</value><source-code-location><file-index>0</file-index><file-position>42</file-position><line>2</line><character>17</character></source-code-location></property>
<constant><identifier>Superclass__Unused</identifier><value>1</value></constant>
<constant><identifier>Class__Messages__Unused</identifier><value>1</value></constant>
<property><identifier artificial="true">inheritance class</identifier><value>2</value></property>
<property><identifier artificial="true">instance variables table address (Z-code)</identifier><value>3</value></property>
<class><identifier>Class</identifier><class-number>0</class-number><value>1</value></class>
<class><identifier>Object</identifier><class-number>1</class-number><value>2</value></class>
<class><identifier>Routine</identifier><class-number>2</class-number><value>3</value></class>
<class><identifier>String</identifier><class-number>3</class-number><value>4</value></class>
<class><identifier>Lamp</identifier><class-number>4</class-number><value>5</value><source-code-location><file-index>0</file-index><file-position>26</file-position><line>2</line><character>1</character><end-file-position>52</end-file-position><end-line>2</end-line><end-character>27</end-character></source-code-location></class>
<object><identifier>cave</identifier><value>6</value><source-code-location><file-index>0</file-index><file-position>54</file-position><line>3</line><character>1</character><end-file-position>72</end-file-position><end-line>3</end-line><end-character>19</end-character></source-code-location></object>
<object><identifier>torch</identifier><value>7</value><source-code-location><file-index>0</file-index><file-position>74</file-position><line>4</line><character>1</character><end-file-position>95</end-file-position><end-line>4</end-line><end-character>22</end-character></source-code-location></object>
<routine><identifier artificial="true">Lamp::light</identifier><value>339</value><address>1356</address><byte-count>2</byte-count><source-code-location><file-index>0</file-index><file-position>48</file-position><line>2</line><character>23</character><end-file-position>52</end-file-position><end-line>2</end-line><end-character>27</end-character></source-code-location><sequence-point><address>1357</address><source-code-location><file-index>0</file-index><file-position>51</file-position><line>2</line><character>26</character></source-code-location></sequence-point></routine>
<routine><identifier>Main</identifier><value>340</value><address>1360</address><byte-count>8</byte-count><source-code-location><file-index>0</file-index><file-position>99</file-position><line>5</line><character>3</character><end-file-position>121</end-file-position><end-line>5</end-line><end-character>25</end-character></source-code-location><sequence-point><address>1361</address><source-code-location><file-index>0</file-index><file-position>105</file-position><line>5</line><character>9</character></source-code-location></sequence-point><sequence-point><address>1367</address><source-code-location><file-index>0</file-index><file-position>120</file-position><line>5</line><character>24</character></source-code-location></sequence-point></routine>
<routine><identifier>Spare</identifier><value>342</value><address>1368</address><byte-count>3</byte-count><source-code-location><file-index>0</file-index><file-position>125</file-position><line>6</line><character>3</character><end-file-position>152</end-file-position><end-line>6</end-line><end-character>30</end-character></source-code-location><sequence-point><address>1369</address><source-code-location><file-index>0</file-index><file-position>132</file-position><line>6</line><character>10</character></source-code-location></sequence-point></routine>
<routine><identifier>Builtin__Provides</identifier><value>411</value><address>1644</address><byte-count>26</byte-count><local-variable><identifier>value</identifier><index>1</index></local-variable><local-variable><identifier>id</identifier><index>2</index></local-variable></routine>
<routine><identifier>CA__Pr</identifier><value>343</value><address>1372</address><byte-count>270</byte-count><local-variable><identifier>obj</identifier><index>1</index></local-variable><local-variable><identifier>id</identifier><index>2</index></local-variable><local-variable><identifier>a</identifier><index>3</index></local-variable><local-variable><identifier>b</identifier><index>4</index></local-variable><local-variable><identifier>c</identifier><index>5</index></local-variable><local-variable><identifier>d</identifier><index>6</index></local-variable><local-variable><identifier>e</identifier><index>7</index></local-variable><local-variable><identifier>address</identifier><index>8</index></local-variable><local-variable><identifier>remaining_bytes</identifier><index>9</index></local-variable><local-variable><identifier>value</identifier><index>10</index></local-variable></routine>
<routine><identifier>Explain__Number</identifier><value>484</value><address>1936</address><byte-count>5</byte-count><local-variable><identifier>problem</identifier><index>1</index></local-variable><local-variable><identifier>subject</identifier><index>2</index></local-variable><local-variable><identifier>detail</identifier><index>3</index></local-variable><local-variable><identifier>extra</identifier><index>4</index></local-variable><local-variable><identifier>array_number</identifier><index>5</index></local-variable></routine>
<routine><identifier>Explain__Property</identifier><value>486</value><address>1944</address><byte-count>205</byte-count><local-variable><identifier>verb</identifier><index>1</index></local-variable><local-variable><identifier>obj</identifier><index>2</index></local-variable><local-variable><identifier>id</identifier><index>3</index></local-variable><local-variable><identifier>is_too_long</identifier><index>4</index></local-variable></routine>
<routine><identifier>Main__</identifier><value>337</value><address>1348</address><byte-count>5</byte-count></routine>
<routine><identifier>Meta__class</identifier><value>567</value><address>2268</address><byte-count>42</byte-count><local-variable><identifier>value</identifier><index>1</index></local-variable><local-variable><identifier>region</identifier><index>2</index></local-variable></routine>
<routine><identifier>Print__PName</identifier><value>538</value><address>2152</address><byte-count>43</byte-count><local-variable><identifier>id</identifier><index>1</index></local-variable><local-variable><identifier>text</identifier><index>2</index></local-variable></routine>
<routine><identifier>PrintShortName</identifier><value>549</value><address>2196</address><byte-count>72</byte-count><local-variable><identifier>value</identifier><index>1</index></local-variable><local-variable><identifier>kind</identifier><index>2</index></local-variable></routine>
<routine><identifier>RA__Pr</identifier><value>418</value><address>1672</address><byte-count>93</byte-count><local-variable><identifier>obj</identifier><index>1</index></local-variable><local-variable><identifier>id</identifier><index>2</index></local-variable><local-variable><identifier>entry</identifier><index>3</index></local-variable><local-variable><identifier>found</identifier><index>4</index></local-variable><local-variable><identifier>private_id</identifier><index>5</index></local-variable></routine>
<routine><identifier>RT__Err</identifier><value>442</value><address>1768</address><byte-count>110</byte-count><local-variable><identifier>problem</identifier><index>1</index></local-variable><local-variable><identifier>subject</identifier><index>2</index></local-variable><local-variable><identifier>detail</identifier><index>3</index></local-variable><local-variable><identifier>extra</identifier><index>4</index></local-variable><local-variable><identifier>array_number</identifier><index>5</index></local-variable></routine>
<routine><identifier>Z__Region</identifier><value>470</value><address>1880</address><byte-count>55</byte-count><local-variable><identifier>value</identifier><index>1</index></local-variable></routine>
<constant><identifier>#largest_object</identifier><value>262</value></constant>
<constant><identifier>#actual_largest_object</identifier><value>7</value></constant>
<constant><identifier>#highest_object_number</identifier><value>6</value></constant>
<constant><identifier>#highest_class_number</identifier><value>4</value></constant>
<constant><identifier>#highest_attribute_number</identifier><value>-1</value></constant>
<constant><identifier>#highest_property_number</identifier><value>72</value></constant>
<constant><identifier>#highest_action_number</identifier><value>-1</value></constant>
<constant><identifier>#highest_meta_action_number</identifier><value>-1</value></constant>
<constant><identifier>#lowest_fake_action_number</identifier><value>256</value></constant>
<constant><identifier>#highest_fake_action_number</identifier><value>255</value></constant>
<constant><identifier>#highest_array_number</identifier><value>-1</value></constant>
<constant><identifier>#highest_global_number</identifier><value>15</value></constant>
<constant><identifier>#highest_routine_number</identifier><value>-1</value></constant>
<constant><identifier>#highest_constant_number</identifier><value>-1</value></constant>
<constant><identifier>#cpv__start</identifier><value>490</value></constant>
<constant><identifier>#cpv__end</identifier><value>588</value></constant>
<constant><identifier>#classes_table</identifier><value>588</value></constant>
<constant><identifier>#class_objects_array</identifier><value>588</value></constant>
<constant><identifier>#identifiers_table</identifier><value>600</value></constant>
<constant><identifier>#property_names_array</identifier><value>602</value></constant>
<constant><identifier>#attribute_names_array</identifier><value>746</value></constant>
<constant><identifier>#action_names_array</identifier><value>842</value></constant>
<constant><identifier>#fake_action_names_array</identifier><value>842</value></constant>
<constant><identifier>#array_names_offset</identifier><value>842</value></constant>
<constant><identifier>#array_names_array</identifier><value>842</value></constant>
<constant><identifier>#global_names_array</identifier><value>842</value></constant>
<constant><identifier>#routine_names_array</identifier><value>842</value></constant>
<constant><identifier>#constant_names_array</identifier><value>842</value></constant>
<constant><identifier>#routine_flags_array</identifier><value>842</value></constant>
<constant><identifier>#ipv__start</identifier><value>842</value></constant>
<constant><identifier>#ipv__end</identifier><value>856</value></constant>
<constant><identifier>#globals_array</identifier><value>856</value></constant>
<constant><identifier>#array__start</identifier><value>1336</value></constant>
<constant><identifier>#array__end</identifier><value>1337</value></constant>
<constant><identifier>#static_memory_offset</identifier><value>1337</value></constant>
<constant><identifier>#grammar_table</identifier><value>1337</value></constant>
<constant><identifier>#actions_table</identifier><value>1337</value></constant>
<constant><identifier>#preactions_table</identifier><value>1337</value></constant>
<constant><identifier>#adjectives_table</identifier><value>1339</value></constant>
<constant><identifier>#dictionary_table</identifier><value>1339</value></constant>
<constant><identifier>#readable_memory_offset</identifier><value>1348</value></constant>
<constant><identifier>#code_offset</identifier><value>337</value></constant>
<constant><identifier>#strings_offset</identifier><value>578</value></constant>
<i6-system-files version="1"></i6-system-files>
<i6-object kind="class" name="Class" short-name="Class" bytes="27" version="1"></i6-object>
<i6-object kind="class" name="Object" short-name="Object" bytes="29" version="1"></i6-object>
<i6-object kind="class" name="Routine" short-name="Routine" bytes="29" version="1"></i6-object>
<i6-object kind="class" name="String" short-name="String" bytes="29" version="1"></i6-object>
<i6-object kind="class" name="Lamp" short-name="Lamp" bytes="43" version="1"><parent kind="class" name="Class"/></i6-object>
<i6-object kind="object" name="cave" short-name="cave" bytes="20" version="1"></i6-object>
<i6-object kind="object" name="torch" short-name="torch" bytes="33" version="1"><parent kind="object" name="cave"/><inherits kind="class" name="Lamp"/></i6-object>
<i6-references kind="table" name="start of play" version="1"><to kind="routine" name="Main__" use="call"/></i6-references>
<i6-references kind="routine" name="Main" version="1"><to kind="routine" name="CA__Pr" use="call"/><to kind="property" name="light" use="message"><receiver kind="object" name="torch"/></to><to kind="object" name="torch" use="name"/><to kind="property" name="light" use="name"/></i6-references>
<i6-references kind="routine" name="Builtin__Provides" version="1"><to kind="routine" name="Z__Region" use="call"/><to kind="property" name="call" use="name"/><to kind="property" name="print" use="name"/><to kind="property" name="print_to_array" use="name"/></i6-references>
<i6-references kind="routine" name="CA__Pr" version="1"><to kind="routine" name="Builtin__Provides" use="call"/><to kind="routine" name="RA__Pr" use="call"/><to kind="routine" name="RT__Err" use="call"/><to kind="routine" name="Z__Region" use="call"/><to kind="property" name="call" use="name"/><to kind="property" name="print_to_array" use="name"/><to kind="property" name="print" use="name"/><to kind="constant" name="Class__Messages__Unused" use="name"/><to kind="constant" name="Superclass__Unused" use="name"/><to kind="global-variable" name="sender" use="name"/><to kind="global-variable" name="sw__var" use="name"/><to kind="global-variable" name="self" use="name"/></i6-references>
<i6-references kind="routine" name="Explain__Property" version="1"><to kind="routine" name="Z__Region" use="call"/><to kind="routine" name="PrintShortName" use="call"/><to kind="routine" name="Print__PName" use="call"/><to kind="object" name="nothing" use="name"/><to kind="class" name="Class" use="name"/><to kind="constant" name="WORDSIZE" use="name"/><to kind="constant" name="TARGET_ZCODE" use="name"/></i6-references>
<i6-references kind="routine" name="Main__" version="1"><to kind="routine" name="Main" use="call"/></i6-references>
<i6-references kind="routine" name="Meta__class" version="1"><to kind="routine" name="Z__Region" use="call"/><to kind="class" name="Routine" use="name"/><to kind="class" name="String" use="name"/><to kind="object" name="nothing" use="name"/><to kind="class" name="Class" use="name"/><to kind="class" name="Object" use="name"/></i6-references>
<i6-references kind="routine" name="PrintShortName" version="1"><to kind="routine" name="Meta__class" use="call"/><to kind="class" name="Class" use="name"/><to kind="class" name="Object" use="name"/><to kind="class" name="Routine" use="name"/></i6-references>
<i6-references kind="routine" name="RT__Err" version="1"><to kind="routine" name="Explain__Number" use="call"/><to kind="routine" name="Explain__Property" use="call"/></i6-references>
<i6-references kind="class" name="Lamp" version="1"><to kind="routine" name="Lamp::light" use="address" property="72"/><to kind="property" name="light" use="name"/></i6-references>
<i6-references kind="object" name="torch" version="1"><to kind="routine" name="Lamp::light" use="address" property="72"/><to kind="property" name="light" use="name"/></i6-references>
<i6-references kind="routine" name="Spare" version="1"><to kind="constant" name="SPARE_SIZE" use="name"/></i6-references>
<i6-references kind="routine" name="RA__Pr" version="1"><to kind="constant" name="Superclass__Unused" use="name"/><to kind="class" name="Class" use="name"/><to kind="property" name="print_to_array" use="name"/><to kind="global-variable" name="self" use="name"/></i6-references>
<i6-references kind="routine" name="Print__PName" version="1"><to kind="constant" name="Superclass__Unused" use="name"/><to kind="constant" name="WORDSIZE" use="name"/></i6-references>
</inform-story-file>
