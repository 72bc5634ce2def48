<?xml version="1.0" encoding="UTF-8"?>
<OfficeApp
  xmlns="http://schemas.microsoft.com/office/appforoffice/1.1"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xmlns:bt="http://schemas.microsoft.com/office/officeappbasictypes/1.0"
  xsi:type="TaskPaneApp">
  <Id>d8563133-f1a1-4df0-a253-5e82dc6c1397</Id>
  <Version>1.1.0.0</Version>
  <ProviderName>SlotPlan</ProviderName>
  <DefaultLocale>en-US</DefaultLocale>
  <DisplayName DefaultValue="SlotPlan" />
  <Description DefaultValue="Slot exchange and purchase planning for container carriers." />
  <IconUrl DefaultValue="https://localhost:3000/assets/icon-32.png" />
  <HighResolutionIconUrl DefaultValue="https://localhost:3000/assets/icon-64.png" />
  <SupportUrl DefaultValue="https://localhost:3000/help.html" />
  <Hosts>
    <Host Name="Workbook" />
  </Hosts>
  <Requirements>
    <Sets DefaultMinVersion="1.1">
      <Set Name="SharedRuntime" MinVersion="1.1" />
    </Sets>
  </Requirements>
  <DefaultSettings>
    <SourceLocation DefaultValue="https://localhost:3000/taskpane.html" />
  </DefaultSettings>
  <Permissions>ReadWriteDocument</Permissions>
  <VersionOverrides xmlns="http://schemas.microsoft.com/office/taskpaneappversionoverrides" xsi:type="VersionOverridesV1_0">
    <Hosts>
      <Host xsi:type="Workbook">
        <Runtimes>
          <Runtime resid="Taskpane.Url" lifetime="long" />
        </Runtimes>
        <AllFormFactors>
          <ExtensionPoint xsi:type="CustomFunctions">
            <Script>
              <SourceLocation resid="Script.Url" />
            </Script>
            <Page>
              <SourceLocation resid="Taskpane.Url" />
            </Page>
            <Metadata>
              <SourceLocation resid="Metadata.Url" />
            </Metadata>
            <Namespace resid="Namespace" />
          </ExtensionPoint>
        </AllFormFactors>
        <DesktopFormFactor>
          <FunctionFile resid="Taskpane.Url" />
          <ExtensionPoint xsi:type="PrimaryCommandSurface">
            <OfficeTab id="TabHome">
              <Group id="SlotPlan.Group">
                <Label resid="Group.Label" />
                <Icon>
                  <bt:Image size="16" resid="Icon.16" />
                  <bt:Image size="32" resid="Icon.32" />
                  <bt:Image size="80" resid="Icon.80" />
                </Icon>
                <Control xsi:type="Button" id="SlotPlan.Open">
                  <Label resid="Open.Label" />
                  <Supertip>
                    <Title resid="Open.Label" />
                    <Description resid="Open.Tip" />
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Icon.16" />
                    <bt:Image size="32" resid="Icon.32" />
                    <bt:Image size="80" resid="Icon.80" />
                  </Icon>
                  <Action xsi:type="ShowTaskpane">
                    <SourceLocation resid="Taskpane.Url" />
                  </Action>
                </Control>
                <Control xsi:type="Button" id="SlotPlan.Solve">
                  <Label resid="Solve.Label" />
                  <Supertip>
                    <Title resid="Solve.Label" />
                    <Description resid="Solve.Tip" />
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Solve.16" />
                    <bt:Image size="32" resid="Solve.32" />
                    <bt:Image size="80" resid="Solve.80" />
                  </Icon>
                  <Action xsi:type="ExecuteFunction">
                    <FunctionName>solveCommand</FunctionName>
                  </Action>
                </Control>
                <Control xsi:type="Button" id="SlotPlan.Refresh">
                  <Label resid="Refresh.Label" />
                  <Supertip>
                    <Title resid="Refresh.Label" />
                    <Description resid="Refresh.Tip" />
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Refresh.16" />
                    <bt:Image size="32" resid="Refresh.32" />
                    <bt:Image size="80" resid="Refresh.80" />
                  </Icon>
                  <Action xsi:type="ExecuteFunction">
                    <FunctionName>refreshCommand</FunctionName>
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
        <bt:Image id="Icon.16" DefaultValue="https://localhost:3000/assets/icon-16.png" />
        <bt:Image id="Icon.32" DefaultValue="https://localhost:3000/assets/icon-32.png" />
        <bt:Image id="Icon.80" DefaultValue="https://localhost:3000/assets/icon-80.png" />
        <bt:Image id="Solve.16" DefaultValue="https://localhost:3000/assets/solve-16.png" />
        <bt:Image id="Solve.32" DefaultValue="https://localhost:3000/assets/solve-32.png" />
        <bt:Image id="Solve.80" DefaultValue="https://localhost:3000/assets/solve-80.png" />
        <bt:Image id="Refresh.16" DefaultValue="https://localhost:3000/assets/refresh-16.png" />
        <bt:Image id="Refresh.32" DefaultValue="https://localhost:3000/assets/refresh-32.png" />
        <bt:Image id="Refresh.80" DefaultValue="https://localhost:3000/assets/refresh-80.png" />
      </bt:Images>
      <bt:Urls>
        <bt:Url id="Taskpane.Url" DefaultValue="https://localhost:3000/taskpane.html" />
        <bt:Url id="Script.Url" DefaultValue="https://localhost:3000/functions.js" />
        <bt:Url id="Metadata.Url" DefaultValue="https://localhost:3000/functions.json" />
      </bt:Urls>
      <bt:ShortStrings>
        <bt:String id="Namespace" DefaultValue="SLOTPLAN" />
        <bt:String id="Group.Label" DefaultValue="SlotPlan" />
        <bt:String id="Open.Label" DefaultValue="Open" />
        <bt:String id="Solve.Label" DefaultValue="Solve" />
        <bt:String id="Refresh.Label" DefaultValue="Refresh" />
      </bt:ShortStrings>
      <bt:LongStrings>
        <bt:String id="Open.Tip" DefaultValue="Show the SlotPlan pane: inputs, settings, the proposal and studies." />
        <bt:String id="Solve.Tip" DefaultValue="Find the most profitable slot exchange and write the result sheets." />
        <bt:String id="Refresh.Tip" DefaultValue="Solve the base case and every scenario, and bring studies and SLOTPLAN formulas up to date." />
      </bt:LongStrings>
    </Resources>
  </VersionOverrides>
</OfficeApp>
