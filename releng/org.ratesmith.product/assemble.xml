<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns the products that Tycho materialized into installations and archives. -->
<project name="assemble">
  <macrodef name="trim">
    <attribute name="in"/>
    <attribute name="bundle"/>
    <attribute name="drop"/>
    <attribute name="keep" default="none"/>
    <sequential>
      <local name="jar"/>
      <pathconvert property="jar">
        <fileset dir="@{in}/plugins" includes="@{bundle}_*.jar"/>
      </pathconvert>
      <zip destfile="${jar}.new" level="1">
        <zipfileset src="${jar}" excludes="@{drop}"/>
        <zipfileset src="${jar}" includes="@{keep}"/>
      </zip>
      <move file="${jar}.new" tofile="${jar}"/>
    </sequential>
  </macrodef>

  <macrodef name="assemble">
    <attribute name="os"/>
    <attribute name="to"/>
    <sequential>
      <local name="from"/>
      <pathconvert property="from">
        <dirset dir="${target}/products/ratesmith/@{os}" includes="**/plugins" excludes="**/plugins/*/**"/>
      </pathconvert>
      <delete dir="@{to}"/>
      <copy todir="@{to}">
        <fileset dir="${from}/.." includes="plugins/**,features/**"/>
        <fileset dir="${root}" includes="LICENSE,THIRD-PARTY-NOTICES.md,licenses/**,README.md,docs/**,examples/**"
            excludes="**/target/**"/>
        <!-- The manual links to these samples. -->
        <fileset dir="${root}" includes="tests/cases/formats/**"/>
      </copy>
      <!-- On the class path, a signed jar is verified at every start, and its classes cannot be shared. -->
      <trim in="@{to}" bundle="org.eclipse.osgi" drop="META-INF/*.SF,META-INF/*.RSA"/>
    </sequential>
  </macrodef>

  <macrodef name="add-script">
    <attribute name="to"/>
    <sequential>
      <copy file="scripts/ratesmith" todir="@{to}"/>
      <copy file="scripts/find-java.sh" todir="@{to}/configuration"/>
      <chmod file="@{to}/ratesmith" perm="755"/>
    </sequential>
  </macrodef>

  <macrodef name="release">
    <attribute name="os"/>
    <attribute name="duckdb"/>
    <attribute name="jna"/>
    <sequential>
      <assemble os="@{os}" to="${target}/@{os}"/>
      <!-- DuckDB and JNA come with every platform's native libraries in one jar. -->
      <trim in="${target}/@{os}" bundle="org.duckdb.duckdb_jdbc" drop="libduckdb*" keep="libduckdb*@{duckdb}"/>
      <trim in="${target}/@{os}" bundle="com.sun.jna" drop="com/sun/jna/*/*jnidispatch*"
          keep="com/sun/jna/@{jna}/*jnidispatch*"/>
    </sequential>
  </macrodef>

  <macrodef name="tarball">
    <attribute name="os"/>
    <attribute name="name"/>
    <sequential>
      <add-script to="${target}/@{os}"/>
      <tar destfile="${target}/ratesmith-${version}-@{name}.tar.gz" compression="gzip" longfile="posix">
        <tarfileset dir="${target}/@{os}" prefix="ratesmith-${version}" excludes="ratesmith"/>
        <tarfileset dir="${target}/@{os}" prefix="ratesmith-${version}" includes="ratesmith" filemode="755"/>
      </tar>
    </sequential>
  </macrodef>

  <!-- The installation that ./ratesmith runs. -->
  <target name="install">
    <assemble os="${host}" to="${root}/.build/product"/>
    <add-script to="${root}/.build/product"/>
    <copy file="scripts/ratesmith.cmd" todir="${root}/.build/product"/>
  </target>

  <target name="archives" unless="quick">
    <release os="linux" duckdb="linux_amd64" jna="linux-x86-64"/>
    <tarball os="linux" name="linux-x86_64"/>
    <release os="macosx" duckdb="macos_arm64" jna="darwin-aarch64"/>
    <tarball os="macosx" name="macos-aarch64"/>
    <release os="win32" duckdb="windows_amd64" jna="win32-x86-64"/>
    <zip destfile="${target}/ratesmith-${version}-windows-x86_64.zip" level="1">
      <zipfileset dir="${target}/win32" prefix="ratesmith-${version}"/>
      <zipfileset dir="scripts" includes="ratesmith.cmd" prefix="ratesmith-${version}"/>
    </zip>
  </target>
</project>
