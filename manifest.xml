<?xml version="1.0" encoding="UTF-8"?>
<OfficeApp xmlns="http://schemas.microsoft.com/office/appforoffice/1.1"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xmlns:bt="http://schemas.microsoft.com/office/officeappbasictypes/1.0"
  xsi:type="TaskPaneApp">
  <Id>6f0d3c1e-8b52-4a7d-9e34-5c2a71b9d480</Id>
  <Version>1.0.0.0</Version>
  <ProviderName>Termo</ProviderName>
  <DefaultLocale>en-US</DefaultLocale>
  <DisplayName DefaultValue="Termo"/>
  <Description DefaultValue="Building-energy formulas, simulations and calculation sheets.">
    <Override Locale="es-ES" Value="Fórmulas, simulaciones y hojas de cálculo de energía en edificios."/>
    <Override Locale="es-MX" Value="Fórmulas, simulaciones y hojas de cálculo de energía en edificios."/>
    <Override Locale="es-CL" Value="Fórmulas, simulaciones y hojas de cálculo de energía en edificios."/>
    <Override Locale="es-AR" Value="Fórmulas, simulaciones y hojas de cálculo de energía en edificios."/>
    <Override Locale="pt-PT" Value="Fórmulas, simulações e folhas de cálculo de energia em edifícios."/>
    <Override Locale="pt-BR" Value="Fórmulas, simulações e folhas de cálculo de energia em edifícios."/>
  </Description>
  <IconUrl DefaultValue="https://localhost:3000/excel/icons/icon-32.png"/>
  <HighResolutionIconUrl DefaultValue="https://localhost:3000/excel/icons/icon-64.png"/>
  <SupportUrl DefaultValue="https://localhost:3000/excel/reference/index.html">
    <Override Locale="es-ES" Value="https://localhost:3000/excel/reference/es.html"/>
    <Override Locale="es-MX" Value="https://localhost:3000/excel/reference/es.html"/>
    <Override Locale="es-CL" Value="https://localhost:3000/excel/reference/es.html"/>
    <Override Locale="es-AR" Value="https://localhost:3000/excel/reference/es.html"/>
    <Override Locale="pt-PT" Value="https://localhost:3000/excel/reference/pt.html"/>
    <Override Locale="pt-BR" Value="https://localhost:3000/excel/reference/pt.html"/>
  </SupportUrl>
  <Hosts>
    <Host Name="Workbook"/>
  </Hosts>
  <Requirements>
    <Sets DefaultMinVersion="1.1">
      <Set Name="SharedRuntime" MinVersion="1.1"/>
      <Set Name="ExcelApi" MinVersion="1.12"/>
    </Sets>
  </Requirements>
  <DefaultSettings>
    <SourceLocation DefaultValue="https://localhost:3000/excel/index.html"/>
  </DefaultSettings>
  <Permissions>ReadWriteDocument</Permissions>
  <VersionOverrides xmlns="http://schemas.microsoft.com/office/taskpaneappversionoverrides" xsi:type="VersionOverridesV1_0">
    <Hosts>
      <Host xsi:type="Workbook">
        <Runtimes>
          <Runtime resid="Page.Url" lifetime="long"/>
        </Runtimes>
        <AllFormFactors>
          <ExtensionPoint xsi:type="CustomFunctions">
            <!-- A shared runtime takes the functions from its page. -->
            <Script>
              <SourceLocation resid="Page.Url"/>
            </Script>
            <Page>
              <SourceLocation resid="Page.Url"/>
            </Page>
            <Metadata>
              <SourceLocation resid="Metadata.Url"/>
            </Metadata>
            <Namespace resid="Namespace"/>
          </ExtensionPoint>
        </AllFormFactors>
        <DesktopFormFactor>
          <FunctionFile resid="Page.Url"/>
          <ExtensionPoint xsi:type="PrimaryCommandSurface">
            <OfficeTab id="TabHome">
              <Group id="Termo.Group">
                <Label resid="Name"/>
                <Icon>
                  <bt:Image size="16" resid="Icon.16"/>
                  <bt:Image size="32" resid="Icon.32"/>
                  <bt:Image size="80" resid="Icon.80"/>
                </Icon>
                <Control xsi:type="Button" id="Termo.Open">
                  <Label resid="Open.Label"/>
                  <Supertip>
                    <Title resid="Name"/>
                    <Description resid="Open.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Icon.16"/>
                    <bt:Image size="32" resid="Icon.32"/>
                    <bt:Image size="80" resid="Icon.80"/>
                  </Icon>
                  <Action xsi:type="ShowTaskpane">
                    <SourceLocation resid="Page.Url"/>
                  </Action>
                </Control>
              </Group>
            </OfficeTab>
          </ExtensionPoint>
        </DesktopFormFactor>
      </Host>
    </Hosts>
    <Resources>
      <bt:Images>
        <bt:Image id="Icon.16" DefaultValue="https://localhost:3000/excel/icons/icon-16.png"/>
        <bt:Image id="Icon.32" DefaultValue="https://localhost:3000/excel/icons/icon-32.png"/>
        <bt:Image id="Icon.80" DefaultValue="https://localhost:3000/excel/icons/icon-80.png"/>
      </bt:Images>
      <bt:Urls>
        <bt:Url id="Page.Url" DefaultValue="https://localhost:3000/excel/index.html"/>
        <bt:Url id="Metadata.Url" DefaultValue="https://localhost:3000/excel/functions.json">
          <bt:Override Locale="es-ES" Value="https://localhost:3000/excel/functions-es.json"/>
          <bt:Override Locale="es-MX" Value="https://localhost:3000/excel/functions-es.json"/>
          <bt:Override Locale="es-CL" Value="https://localhost:3000/excel/functions-es.json"/>
          <bt:Override Locale="es-AR" Value="https://localhost:3000/excel/functions-es.json"/>
          <bt:Override Locale="pt-PT" Value="https://localhost:3000/excel/functions-pt.json"/>
          <bt:Override Locale="pt-BR" Value="https://localhost:3000/excel/functions-pt.json"/>
        </bt:Url>
      </bt:Urls>
      <bt:ShortStrings>
        <bt:String id="Namespace" DefaultValue="TERMO"/>
        <bt:String id="Name" DefaultValue="Termo"/>
        <bt:String id="Open.Label" DefaultValue="Open Termo">
          <bt:Override Locale="es-ES" Value="Abrir Termo"/>
          <bt:Override Locale="es-MX" Value="Abrir Termo"/>
          <bt:Override Locale="es-CL" Value="Abrir Termo"/>
          <bt:Override Locale="es-AR" Value="Abrir Termo"/>
          <bt:Override Locale="pt-PT" Value="Abrir o Termo"/>
          <bt:Override Locale="pt-BR" Value="Abrir o Termo"/>
        </bt:String>
      </bt:ShortStrings>
      <bt:LongStrings>
        <bt:String id="Open.Tip" DefaultValue="Find a function, insert a template, run a simulation or see the working of a cell.">
          <bt:Override Locale="es-ES" Value="Busque una función, inserte una plantilla, ejecute una simulación o vea el desarrollo de una celda."/>
          <bt:Override Locale="es-MX" Value="Busque una función, inserte una plantilla, ejecute una simulación o vea el desarrollo de una celda."/>
          <bt:Override Locale="es-CL" Value="Busque una función, inserte una plantilla, ejecute una simulación o vea el desarrollo de una celda."/>
          <bt:Override Locale="es-AR" Value="Busque una función, inserte una plantilla, ejecute una simulación o vea el desarrollo de una celda."/>
          <bt:Override Locale="pt-PT" Value="Procure uma função, insira um modelo, execute uma simulação ou veja o desenvolvimento de uma célula."/>
          <bt:Override Locale="pt-BR" Value="Procure uma função, insira um modelo, execute uma simulação ou veja o desenvolvimento de uma célula."/>
        </bt:String>
      </bt:LongStrings>
    </Resources>
  </VersionOverrides>
</OfficeApp>
