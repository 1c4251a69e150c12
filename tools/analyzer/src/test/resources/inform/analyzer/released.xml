<?xml version="1.0" encoding="UTF-8"?>
<inform-story-file version="1.0" content-creator="Inform" content-creator-version="6.45">
<story-file-prefix>R2x1bAACAAAAAAoAAAANAAAADQAAADAAAAAGwAAABsrOMOjtSW5mbwABAAA2LjQ1MC4zOAABMjYxMjIxAAAAAA==</story-file-prefix>
<story-file-section><type>header</type><address>0</address><end-address>36</end-address></story-file-section>
<story-file-section><type>memory layout id</type><address>36</address><end-address>60</end-address></story-file-section>
<story-file-section><type>zero padding</type><address>60</address><end-address>256</end-address></story-file-section>
<story-file-section><type>code area</type><address>256</address><end-address>1405</end-address></story-file-section>
<story-file-section><type>strings area</type><address>1405</address><end-address>1706</end-address></story-file-section>
<story-file-section><type>constant pool</type><address>1706</address><end-address>1714</end-address></story-file-section>
<story-file-section><type>code area</type><address>1714</address><end-address>1738</end-address></story-file-section>
<story-file-section><type>string decoding table</type><address>1738</address><end-address>2290</end-address></story-file-section>
<story-file-section><type>strings area</type><address>2290</address><end-address>2403</end-address></story-file-section>
<story-file-section><type>zero padding</type><address>2403</address><end-address>2560</end-address></story-file-section>
<story-file-section><type>global variables</type><address>2560</address><end-address>2608</end-address></story-file-section>
<story-file-section><type>array space</type><address>2608</address><end-address>2624</end-address></story-file-section>
<story-file-section><type>abbreviations table</type><address>2624</address><end-address>2628</end-address></story-file-section>
<story-file-section><type>object tree</type><address>2628</address><end-address>2820</end-address></story-file-section>
<story-file-section><type>common properties</type><address>2820</address><end-address>2956</end-address></story-file-section>
<story-file-section><type>property defaults</type><address>2956</address><end-address>2972</end-address></story-file-section>
<story-file-section><type>class numbers</type><address>2972</address><end-address>2992</end-address></story-file-section>
<story-file-section><type>identifier names</type><address>2992</address><end-address>3312</end-address></story-file-section>
<story-file-section><type>grammar table</type><address>3312</address><end-address>3316</end-address></story-file-section>
<story-file-section><type>actions table</type><address>3316</address><end-address>3320</end-address></story-file-section>
<story-file-section><type>dictionary</type><address>3320</address><end-address>3324</end-address></story-file-section>
<story-file-section><type>zero padding</type><address>3324</address><end-address>3328</end-address></story-file-section>
<source index="0"><given-path>released.inf</given-path><resolved-path>released.inf</resolved-path><language>Inform 6</language></source>
<constant><identifier>true</identifier><value>1</value></constant>
<constant><identifier>false</identifier><value>0</value></constant>
<object><identifier>nothing</identifier><value>0</value></object>
<property><identifier>name</identifier><value>1</value></property>
<property><identifier>create</identifier><value>256</value></property>
<property><identifier>recreate</identifier><value>257</value></property>
<property><identifier>destroy</identifier><value>258</value></property>
<property><identifier>remaining</identifier><value>259</value></property>
<property><identifier>copy</identifier><value>260</value></property>
<property><identifier>call</identifier><value>261</value></property>
<property><identifier>print</identifier><value>262</value></property>
<property><identifier>print_to_array</identifier><value>263</value></property>
<constant><identifier>TARGET_GLULX</identifier><value>0</value></constant>
<constant><identifier>WORDSIZE</identifier><value>4</value></constant>
<constant><identifier>INDIV_PROP_START</identifier><value>256</value></constant>
<constant><identifier>DICT_ENTRY_BYTES</identifier><value>16</value></constant>
<constant><identifier>DICT_WORD_SIZE</identifier><value>9</value></constant>
<constant><identifier>DICT_CHAR_SIZE</identifier><value>1</value></constant>
<constant><identifier>NUM_ATTR_BYTES</identifier><value>7</value></constant>
<constant><identifier>GOBJFIELD_CHAIN</identifier><value>2</value></constant>
<constant><identifier>GOBJFIELD_NAME</identifier><value>3</value></constant>
<constant><identifier>GOBJFIELD_PROPTAB</identifier><value>4</value></constant>
<constant><identifier>GOBJFIELD_PARENT</identifier><value>5</value></constant>
<constant><identifier>GOBJFIELD_SIBLING</identifier><value>6</value></constant>
<constant><identifier>GOBJFIELD_CHILD</identifier><value>7</value></constant>
<constant><identifier>GOBJ_EXT_START</identifier><value>32</value></constant>
<constant><identifier>GOBJ_TOTAL_LENGTH</identifier><value>32</value></constant>
<constant><identifier>FLOAT_INFINITY</identifier><value>2139095040</value></constant>
<constant><identifier>FLOAT_NINFINITY</identifier><value>-8388608</value></constant>
<constant><identifier>FLOAT_NAN</identifier><value>2143289344</value></constant>
<constant><identifier>DOUBLE_HI_INFINITY</identifier><value>2146435072</value></constant>
<constant><identifier>DOUBLE_LO_INFINITY</identifier><value>0</value></constant>
<constant><identifier>DOUBLE_HI_NINFINITY</identifier><value>-1048576</value></constant>
<constant><identifier>DOUBLE_LO_NINFINITY</identifier><value>0</value></constant>
<constant><identifier>DOUBLE_HI_NAN</identifier><value>2146959360</value></constant>
<constant><identifier>DOUBLE_LO_NAN</identifier><value>1</value></constant>
<global-variable><identifier>temp_global</identifier><address>2564</address></global-variable>
<global-variable><identifier>temp__global2</identifier><address>2576</address></global-variable>
<global-variable><identifier>temp__global3</identifier><address>2580</address></global-variable>
<global-variable><identifier>temp__global4</identifier><address>2584</address></global-variable>
<global-variable><identifier>self</identifier><address>2560</address></global-variable>
<global-variable><identifier>sender</identifier><address>2568</address></global-variable>
<global-variable><identifier>sw__var</identifier><address>2572</address></global-variable>
<global-variable><identifier>sys__glob0</identifier><address>2588</address></global-variable>
<global-variable><identifier>sys__glob1</identifier><address>2592</address></global-variable>
<global-variable><identifier>sys__glob2</identifier><address>2596</address></global-variable>
<global-variable><identifier>sys_statusline_flag</identifier><address>2600</address></global-variable>
<constant><identifier>Grammar__Version</identifier><value>2</value></constant>
<constant><identifier>Grammar_Meta__Value</identifier><value>0</value></constant>
<global-variable><identifier>tally</identifier><address>2604</address><source-code-location><file-index>0</file-index><file-position>95</file-position><line>2</line><character>1</character><end-file-position>107</end-file-position><end-line>2</end-line><end-character>13</end-character></source-code-location></global-variable>
<property><identifier>light</identifier><value>264</value><source-code-location><file-index>0</file-index><file-position>152</file-position><line>4</line><character>25</character></source-code-location></property>
<property><identifier>haunt</identifier><value>265</value><source-code-location><file-index>0</file-index><file-position>254</file-position><line>5</line><character>27</character></source-code-location></property>
<constant><identifier>Superclass__Unused</identifier><value>1</value></constant>
<constant><identifier>Class__Messages__Unused</identifier><value>1</value></constant>
<property><identifier artificial="true">inheritance class</identifier><value>2</value></property>
<property><identifier artificial="true">instance variables table address (Z-code)</identifier><value>3</value></property>
<class><identifier>Class</identifier><class-number>0</class-number><value>2628</value></class>
<class><identifier>Object</identifier><class-number>1</class-number><value>2660</value></class>
<class><identifier>Routine</identifier><class-number>2</class-number><value>2692</value></class>
<class><identifier>String</identifier><class-number>3</class-number><value>2724</value></class>
<object><identifier>lamp</identifier><value>2756</value><source-code-location><file-index>0</file-index><file-position>128</file-position><line>4</line><character>1</character><end-file-position>226</end-file-position><end-line>4</end-line><end-character>99</end-character></source-code-location></object>
<object><identifier>ghost</identifier><value>2788</value><source-code-location><file-index>0</file-index><file-position>228</file-position><line>5</line><character>1</character><end-file-position>272</end-file-position><end-line>5</end-line><end-character>45</end-character></source-code-location></object>
<array><identifier>spare</identifier><value>2608</value><byte-count>16</byte-count><bytes-per-element>4</bytes-per-element><zeroth-element-holds-length>false</zeroth-element-holds-length><source-code-location><file-index>0</file-index><file-position>109</file-position><line>3</line><character>1</character><end-file-position>126</end-file-position><end-line>3</end-line><end-character>18</end-character></source-code-location></array>
<routine><identifier artificial="true">lamp.light</identifier><value>1714</value><address>1714</address><byte-count>9</byte-count><source-code-location><file-index>0</file-index><file-position>158</file-position><line>4</line><character>31</character><end-file-position>226</end-file-position><end-line>4</end-line><end-character>99</end-character></source-code-location><sequence-point><address>1717</address><source-code-location><file-index>0</file-index><file-position>161</file-position><line>4</line><character>34</character></source-code-location></sequence-point><sequence-point><address>1721</address><source-code-location><file-index>0</file-index><file-position>225</file-position><line>4</line><character>98</character></source-code-location></sequence-point></routine>
<routine><identifier artificial="true">ghost.haunt</identifier><value>1723</value><address>1723</address><byte-count>5</byte-count><source-code-location><file-index>0</file-index><file-position>260</file-position><line>5</line><character>33</character><end-file-position>272</end-file-position><end-line>5</end-line><end-character>45</end-character></source-code-location><sequence-point><address>1726</address><source-code-location><file-index>0</file-index><file-position>271</file-position><line>5</line><character>44</character></source-code-location></sequence-point></routine>
<routine><identifier>Wail</identifier><value>0</value><address>0</address><byte-count>0</byte-count><source-code-location><file-index>0</file-index><file-position>276</file-position><line>6</line><character>3</character><end-file-position>283</end-file-position><end-line>6</end-line><end-character>10</end-character></source-code-location></routine>
<routine><identifier>Once</identifier><value>0</value><address>0</address><byte-count>0</byte-count><source-code-location><file-index>0</file-index><file-position>287</file-position><line>7</line><character>3</character><end-file-position>398</end-file-position><end-line>9</end-line><end-character>2</end-character></source-code-location><local-variable><identifier>n</identifier><frame-offset>0</frame-offset></local-variable></routine>
<routine><identifier>Main</identifier><value>256</value><address>256</address><byte-count>50</byte-count><source-code-location><file-index>0</file-index><file-position>402</file-position><line>10</line><character>3</character><end-file-position>442</end-file-position><end-line>10</end-line><end-character>43</end-character></source-code-location><local-variable><identifier>temp__0</identifier><frame-offset>0</frame-offset></local-variable><sequence-point><address>261</address><source-code-location><file-index>0</file-index><file-position>323</file-position><line>8</line><character>29</character></source-code-location></sequence-point><sequence-point><address>279</address><source-code-location><file-index>0</file-index><file-position>318</file-position><line>8</line><character>24</character></source-code-location></sequence-point><sequence-point><address>285</address><source-code-location><file-index>0</file-index><file-position>311</file-position><line>8</line><character>17</character></source-code-location></sequence-point><sequence-point><address>291</address><source-code-location><file-index>0</file-index><file-position>427</file-position><line>10</line><character>28</character></source-code-location></sequence-point><sequence-point><address>303</address><source-code-location><file-index>0</file-index><file-position>441</file-position><line>10</line><character>42</character></source-code-location></sequence-point></routine>
<routine><identifier>CA__Pr</identifier><value>306</value><address>306</address><byte-count>472</byte-count><local-variable><identifier>_vararg_count</identifier><frame-offset>0</frame-offset></local-variable><local-variable><identifier>obj</identifier><frame-offset>4</frame-offset></local-variable><local-variable><identifier>id/value</identifier><frame-offset>8</frame-offset></local-variable><local-variable><identifier>address</identifier><frame-offset>12</frame-offset></local-variable><local-variable><identifier>entries</identifier><frame-offset>16</frame-offset></local-variable><local-variable><identifier>old_self</identifier><frame-offset>20</frame-offset></local-variable><local-variable><identifier>old_sender</identifier><frame-offset>24</frame-offset></local-variable><local-variable><identifier>old_switch</identifier><frame-offset>28</frame-offset></local-variable></routine>
<routine><identifier>Glk__Wrap</identifier><value>1263</value><address>1263</address><byte-count>25</byte-count><local-variable><identifier>_vararg_count</identifier><frame-offset>0</frame-offset></local-variable><local-variable><identifier>selector</identifier><frame-offset>4</frame-offset></local-variable></routine>
<routine><identifier>Main__</identifier><value>1728</value><address>1728</address><byte-count>10</byte-count></routine>
<routine><identifier>Print__ToArray</identifier><value>778</value><address>778</address><byte-count>110</byte-count><local-variable><identifier>_vararg_count/text</identifier><frame-offset>0</frame-offset></local-variable><local-variable><identifier>array</identifier><frame-offset>4</frame-offset></local-variable><local-variable><identifier>size/stream</identifier><frame-offset>8</frame-offset></local-variable><local-variable><identifier>previous</identifier><frame-offset>12</frame-offset></local-variable></routine>
<routine><identifier>PrintShortName</identifier><value>1288</value><address>1288</address><byte-count>117</byte-count><local-variable><identifier>value</identifier><frame-offset>0</frame-offset></local-variable><local-variable><identifier>temp__1</identifier><frame-offset>4</frame-offset></local-variable></routine>
<routine><identifier>RT__Err</identifier><value>888</value><address>888</address><byte-count>310</byte-count><local-variable><identifier>problem</identifier><frame-offset>0</frame-offset></local-variable><local-variable><identifier>subject</identifier><frame-offset>4</frame-offset></local-variable><local-variable><identifier>detail</identifier><frame-offset>8</frame-offset></local-variable></routine>
<routine><identifier>Z__Region</identifier><value>1198</value><address>1198</address><byte-count>65</byte-count><local-variable><identifier>value</identifier><frame-offset>0</frame-offset></local-variable><local-variable><identifier>type/end</identifier><frame-offset>4</frame-offset></local-variable></routine>
<constant><identifier>#globals_array</identifier><value>2560</value></constant>
<constant><identifier>#dynam_string_table</identifier><value>2624</value></constant>
<constant><identifier>#cpv__start</identifier><value>2956</value></constant>
<constant><identifier>#cpv__end</identifier><value>2972</value></constant>
<constant><identifier>#classes_table</identifier><value>2972</value></constant>
<constant><identifier>#identifiers_table</identifier><value>2992</value></constant>
<constant><identifier>#attribute_names_array</identifier><value>3080</value></constant>
<constant><identifier>#action_names_array</identifier><value>3304</value></constant>
<constant><identifier>#fake_action_names_array</identifier><value>3304</value></constant>
<constant><identifier>#array_names_offset</identifier><value>3304</value></constant>
<constant><identifier>#grammar_table</identifier><value>3312</value></constant>
<constant><identifier>#actions_table</identifier><value>3316</value></constant>
<constant><identifier>#dictionary_table</identifier><value>3320</value></constant>
<constant><identifier>#highest_class_number</identifier><value>3</value></constant>
<constant><identifier>#highest_object_number</identifier><value>5</value></constant>
<constant><identifier>#highest_attribute_number</identifier><value>-1</value></constant>
<constant><identifier>#highest_action_number</identifier><value>-1</value></constant>
<constant><identifier>#highest_meta_action_number</identifier><value>-1</value></constant>
<constant><identifier>#lowest_fake_action_number</identifier><value>4096</value></constant>
<constant><identifier>#highest_fake_action_number</identifier><value>4095</value></constant>
<constant><identifier>#ram_start</identifier><value>2560</value></constant>
<constant><identifier>#first_memory_end</identifier><value>3328</value></constant>
<i6-system-files version="1"></i6-system-files>
<i6-object kind="class" name="Class" short-name="Class" bytes="57" version="1"></i6-object>
<i6-object kind="class" name="Object" short-name="Object" bytes="57" version="1"></i6-object>
<i6-object kind="class" name="Routine" short-name="Routine" bytes="57" version="1"></i6-object>
<i6-object kind="class" name="String" short-name="String" bytes="57" version="1"></i6-object>
<i6-object kind="object" name="lamp" short-name="lamp" bytes="50" version="1"></i6-object>
<i6-object kind="object" name="ghost" short-name="ghost" bytes="50" version="1"></i6-object>
<i6-references kind="table" name="start of play" version="1"><to kind="routine" name="Main__" use="call"/></i6-references>
<i6-references kind="routine" name="ghost.haunt" version="1"><to kind="routine" name="Wail" use="call"/></i6-references>
<i6-references kind="routine" name="Main" version="1"><to kind="routine" name="Once" use="call"/><to kind="routine" name="CA__Pr" use="call"/><to kind="property" name="light" use="message"><receiver kind="object" name="lamp"/></to><to kind="global-variable" name="tally" use="name"/><to kind="object" name="lamp" use="name"/><to kind="property" name="light" use="name"/></i6-references>
<i6-references kind="table" name="inlined veneer" version="1"><to kind="routine" name="Z__Region" use="call"/><to kind="routine" name="RT__Err" use="call"/><to kind="routine" name="PrintShortName" use="call"/></i6-references>
<i6-references kind="routine" name="CA__Pr" version="1"><to kind="routine" name="Z__Region" use="call"/><to kind="routine" name="Print__ToArray" use="call"/><to kind="routine" name="RT__Err" use="call"/><to kind="class" name="Class" use="name"/><to kind="property" name="print" use="name"/><to kind="property" name="print_to_array" use="name"/><to kind="constant" name="Class__Messages__Unused" use="name"/><to kind="constant" name="INDIV_PROP_START" use="name"/><to kind="constant" name="WORDSIZE" use="name"/><to kind="global-variable" name="sender" use="name"/><to kind="global-variable" name="self" use="name"/><to kind="global-variable" name="sw__var" use="name"/></i6-references>
<i6-references kind="routine" name="Main__" version="1"><to kind="routine" name="Main" use="call"/></i6-references>
<i6-references kind="routine" name="Print__ToArray" version="1"><to kind="routine" name="RT__Err" use="call"/><to kind="routine" name="Glk__Wrap" use="call"/><to kind="constant" name="WORDSIZE" use="name"/></i6-references>
<i6-references kind="routine" name="PrintShortName" version="1"><to kind="routine" name="Z__Region" use="call"/><to kind="class" name="Class" use="name"/><to kind="class" name="Object" use="name"/><to kind="class" name="Routine" use="name"/></i6-references>
<i6-references kind="routine" name="RT__Err" version="1"><to kind="routine" name="PrintShortName" use="call"/><to kind="routine" name="Z__Region" use="call"/></i6-references>
<i6-references kind="object" name="lamp" version="1"><to kind="routine" name="lamp.light" use="address" property="264"/><to kind="property" name="light" use="name"/></i6-references>
<i6-references kind="object" name="ghost" version="1"><to kind="routine" name="ghost.haunt" use="address" property="265"/><to kind="property" name="haunt" use="name"/></i6-references>
<i6-references kind="table" name="directives" version="1"><to kind="property" name="call" use="name"/><to kind="property" name="print" use="name"/><to kind="property" name="print_to_array" use="name"/><to kind="constant" name="Superclass__Unused" use="name"/><to kind="class" name="Class" use="name"/><to kind="constant" name="GOBJFIELD_PROPTAB" use="name"/><to kind="constant" name="WORDSIZE" use="name"/><to kind="object" name="nothing" use="name"/><to kind="property" name="create" use="name"/><to kind="global-variable" name="self" use="name"/><to kind="constant" name="INDIV_PROP_START" use="name"/><to kind="class" name="Routine" use="name"/><to kind="class" name="String" use="name"/><to kind="class" name="Object" use="name"/></i6-references>
</inform-story-file>
