// Packs Kilter, executes notebooks in the real kernel, and writes a page for each to artifacts/notebooks.
//
//     dotnet run notebooks/run.cs                    every notebook in this folder
//     dotnet run notebooks/run.cs mine.ipynb more/   those notebooks instead
//     dotnet run notebooks/run.cs -- --help          the options
#:project ../src/Kilter.Runner/Kilter.Runner.csproj
#:property PublishAot=false
#:property RunAnalyzers=false

var thisFolder = (string)AppContext.GetData("EntryPointFileDirectoryPath")!;
return await Kilter.Runner.MainCommand.RunAsync(Path.Combine(thisFolder, ".."), args);
