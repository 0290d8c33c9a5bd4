s112.jar includes these libraries and data. Each stays under its own terms, which are at the addresses below it.
The licence and notice files that they ship with are in the jar's META-INF folder.
<#list dependencyMap as entry>
<#assign project = entry.getKey()>

${project.name!project.artifactId} (${project.groupId}:${project.artifactId}:${project.version})
<#if project.url??>
  ${project.url}
</#if>
<#list project.licenses as licence>
  ${licence.name}<#if licence.url??>: ${licence.url}</#if>
</#list>
</#list>
