// Runs in the kernel before a notebook's first cell, and reports each event as a line that Journal.cs reads.
// dotnet-repl alone says nothing until the end, so it could not name a stuck cell or keep the outputs before it.
{
    // dotnet-repl ignores --working-dir when it writes an output file.
    System.IO.Directory.SetCurrentDirectory(System.Environment.GetEnvironmentVariable("KILTER_NOTEBOOK_FOLDER"));

    var pipe = new System.IO.StreamWriter(System.Console.OpenStandardOutput()) { AutoFlush = true };

    void Report(string kind, string id = null, string text = null, Microsoft.DotNet.Interactive.Events.DisplayEvent shown = null)
    {
        var data = new System.Collections.Generic.Dictionary<string, string>();
        foreach (var value in shown?.FormattedValues ?? [])
        {
            data[value.MimeType] = value.Value;
        }

        var line = System.Text.Json.JsonSerializer.Serialize(new { kind, id, text, data });
        lock (pipe)
        {
            pipe.WriteLine("@kilter-journal " + line);
        }
    }

    System.ObservableExtensions.Subscribe(Microsoft.DotNet.Interactive.Kernel.Root.KernelEvents, happened =>
    {
        var wholeCell = happened.Command is Microsoft.DotNet.Interactive.Commands.SubmitCode { Parent: null };
        switch (happened)
        {
            case Microsoft.DotNet.Interactive.Events.CommandSucceeded when wholeCell:
                Report("done");
                break;
            case Microsoft.DotNet.Interactive.Events.CommandFailed failed when wholeCell:
                Report("failed", text: failed.Message);

                // Like Run All, stop here: later cells would act on a broken state.
                System.Environment.Exit(2);
                break;
            case Microsoft.DotNet.Interactive.Events.ErrorProduced error:
                Report("failed", text: error.Message);
                break;
            case Microsoft.DotNet.Interactive.Events.StandardOutputValueProduced printed:
                Report("stdout", shown: printed);
                break;
            case Microsoft.DotNet.Interactive.Events.StandardErrorValueProduced printed:
                Report("stderr", shown: printed);
                break;
            case Microsoft.DotNet.Interactive.Events.DisplayedValueUpdated updated:
                Report("update", updated.ValueId, shown: updated);
                break;
            case Microsoft.DotNet.Interactive.Events.DisplayEvent shown when shown.Value?.GetType().Name != "DisplayedValue":
                Report("display", shown.ValueId, shown: shown);
                break;
        }
    });
}
