<?xml version="1.0" encoding="utf-8"?>
<!-- Written by `tendril connect`. It is merged into debug builds only. -->
<manifest xmlns:android="http://schemas.android.com/apk/res/android" xmlns:tools="http://schemas.android.com/tools">
    <uses-permission android:name="android.permission.INTERNET" />
    <uses-permission android:name="android.permission.ACCESS_LOCAL_NETWORK" />
    <application android:usesCleartextTraffic="true" tools:replace="android:usesCleartextTraffic">
        <activity android:name="tendril.TendrilDebugActivity" android:exported="true" android:label="Tendril">
            <intent-filter>
                <action android:name="android.intent.action.MAIN" />
                <category android:name="android.intent.category.LAUNCHER" />
            </intent-filter>
        </activity>
    </application>
</manifest>
