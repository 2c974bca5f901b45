Third-party libraries in lib/

Each is shipped unchanged, under its own licence. Where a library's jar holds the text of its
licence or a NOTICE file, that is under META-INF. Where several licences are listed, see the
library's own terms for how they combine. This file grants no licence to LAMP itself.
<#list dependencyMap as entry>
<#assign library = entry.getKey()/>

${library.name}
  artifact  ${library.groupId}:${library.artifactId}:${library.version}
<#if library.url??>
  home      ${library.url}
</#if>
<#list library.licenses as licence>
  licence   ${licence.name}<#if licence.url??>, ${licence.url}</#if>
</#list>
</#list>
