<?xml version="1.0" encoding="UTF-8"?>
<features xmlns="http://karaf.apache.org/xmlns/features/v1.6.0" name="odl-mplste">
  <feature name="odl-mplste" version="${project.version}">
    <config name="org.apache.karaf.command.acl.mplste">
      # The roles that the commands need. One that is not listed is for admins.
      * = admin
      audit = viewer,admin
      bundles = viewer,admin
      check-sync = viewer,admin
      credentials = viewer,admin
      devices = viewer,admin
      diagnose = viewer,admin
      events = viewer,admin
      ftn = viewer,admin
      maintenance = viewer,admin
      mib = viewer,admin
      path = viewer,admin
      poll = viewer,admin
      pseudowires = viewer,admin
      ted = viewer,admin
      trace = viewer,admin
      tunnels = viewer,admin
      what-if = viewer,admin
    </config>
    <!-- Before the other bundles, and stopped after them, so that no RPC is served without the guards of RESTCONF. -->
    <bundle start-level="79">mvn:io.mplste/mplste-platform/${project.version}</bundle>
  </feature>
</features>
