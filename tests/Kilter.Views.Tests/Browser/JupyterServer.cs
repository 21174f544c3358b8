using System.Diagnostics;
using System.Text.Json;

namespace Kilter.Views.Tests.Browser;

/// <summary>A real Jupyter server on loopback, with its settings and its record of trust in the test's own folder.</summary>
internal sealed class JupyterServer : IDisposable
{
    private readonly string _program = Prerequisites.Program("jupyter-notebook");
    private readonly string _token = Guid.NewGuid().ToString("N");
    private readonly string _folder;
    private readonly Process _server;
    private int _port;

    private JupyterServer(string folder)
    {
        _folder = folder;
        _server = Start(_program, "--no-browser", "--allow-root", "--ip=127.0.0.1", "--port=28888", "--log-level=CRITICAL", $"--NotebookApp.token={_token}");
    }

    public static async Task<JupyterServer> StartAsync(string folder)
    {
        var jupyter = new JupyterServer(folder);
        for (var waits = 0; waits < 600 && !jupyter._server.HasExited; waits++)
        {
            // It moves on to a free port, and names that in a file once it listens.
            if (Directory.GetFiles(folder, "nbserver-*.json", SearchOption.AllDirectories) is [var file] && await File.ReadAllTextAsync(file) is [.., '}'] json)
            {
                jupyter._port = JsonSerializer.Deserialize<JsonElement>(json).GetProperty("port").GetInt32();
                return jupyter;
            }

            await Task.Delay(100);
        }

        jupyter.Dispose();
        throw new InvalidOperationException("Jupyter did not start.");
    }

    public Uri AddressOf(string notebook) => new($"http://127.0.0.1:{_port}/notebooks/{Path.GetFileName(notebook)}?token={_token}");

    /// <summary>Signs a notebook, as the Trust button does.</summary>
    public async Task TrustAsync(string notebook)
    {
        var python = File.ReadLines(_program).First()[2..].Split(' ', StringSplitOptions.RemoveEmptyEntries);
        using var signer = Start(python[0], [.. python[1..], "-c", "from nbformat.sign import TrustNotebookApp; TrustNotebookApp.launch_instance()", notebook]);
        await signer.WaitForExitAsync();
        Assert.Equal(0, signer.ExitCode);
    }

    public void Dispose()
    {
        _server.Kill(entireProcessTree: true);
        _server.WaitForExit();
        _server.Dispose();
    }

    private Process Start(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments) { WorkingDirectory = _folder, RedirectStandardError = true, RedirectStandardOutput = true };
        foreach (var setting in new[] { "JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "JUPYTER_RUNTIME_DIR", "IPYTHONDIR" })
        {
            start.Environment[setting] = Path.Combine(_folder, "jupyter");
        }

        var process = Process.Start(start)!;
        process.BeginErrorReadLine();
        process.BeginOutputReadLine();
        return process;
    }
}
